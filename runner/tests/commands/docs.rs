//! The examples in the docs are true.

use std::path::Path;

use crate::binary::Folder;

fn page(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name)).unwrap()
}

fn blocks<'a>(text: &'a str, language: &str) -> Vec<&'a str> {
    text.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

/// `bless` runs every combination of switches, and changes nothing if the case is right on all.
fn assert_true_everywhere(case: &str) {
    Folder::with(&[("case.scm", case)])
        .run(&["bless", "--dry-run", "case.scm"])
        .expect(0, &["1 already right"]);
}

#[test]
fn each_trait_has_a_section_with_a_true_example() {
    let text = page("docs/divergences.md");
    for subject in evaldiff_runtime::Trait::ALL {
        let section = text
            .split("\n## ")
            .find(|section| section.starts_with(&format!("`{}`", subject.name())))
            .unwrap();
        let [example] = blocks(section, "scheme")[..] else { panic!("{section}") };
        assert!(example.contains(&format!("{}=", subject.name())), "{example}");
        assert_true_everywhere(example);
    }
}

#[test]
fn the_example_cases_are_true() {
    for name in ["README.md", "docs/cases.md"] {
        assert_true_everywhere(blocks(&page(name), "scheme")[0]);
    }
}

#[test]
fn the_readme_shows_what_compare_prints() {
    let text = page("README.md");
    let (command, shown) = blocks(&text, "console")[0].split_once('\n').unwrap();
    let words = shell_words::split(command.strip_prefix("$ evaldiff ").unwrap()).unwrap();
    assert_eq!(
        Folder::with(&[]).run(&words.iter().map(String::as_str).collect::<Vec<_>>()).out,
        shown
    );
}
