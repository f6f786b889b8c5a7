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

/// Does what a page says, in order. A Scheme block after "Save this as `NAME`:" is that file, a diff
/// mends `mine.scm`, and a console block is a command and its output, with `…` for any lines.
fn follow(name: &str) {
    let (text, folder) =
        (page(name), Folder::with(&[("mine.scm", &page("docs/tutorial/mine.scm"))]));
    let (parts, mut commands) = (Vec::from_iter(text.split("```")), 0);
    for pair in parts.chunks_exact(2) {
        let (language, block) = pair[1].split_once('\n').unwrap();
        let side = |sign| {
            block.lines().filter_map(|line| line.strip_prefix(sign)).collect::<Vec<_>>().join("\n")
        };
        match (language, pair[0].rsplit_once("Save this as `")) {
            ("scheme", Some((_, file))) => folder.write(file.split('`').next().unwrap(), block),
            ("diff", _) => {
                folder.write("mine.scm", folder.read("mine.scm").replace(&side('-'), &side('+')))
            }
            ("console", _) => {
                let (command, shown) = block.split_once('\n').unwrap();
                let words =
                    shell_words::split(command.strip_prefix("$ evaldiff ").unwrap()).unwrap();
                let out = folder.run(&Vec::from_iter(words.iter().map(String::as_str))).out;
                assert!(fits(shown, &out), "{command}\n{out}");
                commands += 1;
            }
            _ => {}
        }
    }
    assert!(commands > 0);
}

fn fits(shown: &str, out: &str) -> bool {
    let Some((start, rest)) = shown.split_once("…\n") else { return shown == out };
    let Some(out) = out.strip_prefix(start) else { return false };
    fits(rest, out) || out.match_indices('\n').any(|(at, _)| fits(rest, &out[at + 1..]))
}

#[test]
#[ignore = "slow"]
fn the_readme_shows_what_the_commands_print() {
    follow("README.md");
}

#[test]
fn a_class_can_be_marked_as_its_page_says() {
    follow("docs/marking.md");
}

#[test]
#[ignore = "slow"]
fn the_tutorial_can_be_followed() {
    follow("docs/tutorial.md");
}
