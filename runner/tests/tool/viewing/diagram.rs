//! Environment diagrams. The SVG is read back, to see where its arrows really lead.

use crate::binary::{Folder, evaldiff};

type Point = (i32, i32);

struct Picture(String);

impl Picture {
    fn of(program: &str, on: &str) -> Picture {
        Picture::with(&["-e", program, "--on", on], 0)
    }

    fn with(arguments: &[&str], status: i32) -> Picture {
        let run = evaldiff(&[&["trace", "--diagram", "-"], arguments].concat());
        run.expect(status, &[]);
        Picture(run.out)
    }

    /// The frames, data, procedures and thunks, which are a line each.
    fn nodes(&self) -> impl Iterator<Item = &str> {
        self.0.lines().filter(|line| line.starts_with("<g "))
    }

    fn count(&self, class: &str) -> usize {
        self.0.matches(&format!("<g class=\"{class}\"")).count()
    }

    /// The corners of each arrow between nodes.
    fn arrows(&self) -> impl Iterator<Item = Vec<Point>> {
        self.0.lines().filter(|line| line.starts_with("<path class=\"arrow\"")).map(|line| {
            let paths: Vec<Vec<Point>> = line.split(" d=\"").skip(1).map(points).collect();
            [&paths[0][..], &paths[1][..1]].concat()
        })
    }

    /// The node that the arrow which starts at `start` ends on.
    fn follow(&self, start: Point) -> &str {
        let tip = *self.arrows().find(|arrow| arrow[0] == start).expect("an arrow").last().unwrap();
        self.nodes().find(|node| is_within(tip, outline(node), 0)).expect("a node at its tip")
    }

    fn value_of(&self, frame: &str, name: &str) -> &str {
        let row = frame.split("<text").find(|text| text.contains(&format!(">{name}:"))).unwrap();
        self.follow((outline(frame).1.0, number(row, "y") - 4))
    }

    fn environment_of(&self, node: &str) -> &str {
        let ((left, top), _) = outline(node);
        self.follow((left, top + if is_box(node) { 10 } else { 30 }))
    }
}

fn points(path: &str) -> Vec<Point> {
    let words = path.split('"').next().unwrap().split(|c: char| !c.is_ascii_digit());
    let numbers: Vec<i32> = words.filter_map(|word| word.parse().ok()).collect();
    numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect()
}

fn number(element: &str, attribute: &str) -> i32 {
    let value = element.split_once(&format!(" {attribute}=\"")).unwrap().1;
    value.split('"').next().unwrap().parse().unwrap()
}

fn is_box(node: &str) -> bool {
    node.starts_with("<g class=\"frame\"") || node.starts_with("<g class=\"data\"")
}

fn outline(node: &str) -> (Point, Point) {
    let (left, top) = match node.starts_with("<g class=\"procedure\"") {
        true => (number(node, "cx") - 10, number(node, "cy") - 10),
        false => (number(node, "x"), number(node, "y")),
    };
    let (width, height) = if is_box(node) || node.starts_with("<g class=\"pair\"") {
        (number(node, "width"), number(node, "height"))
    } else {
        (20, 40)
    };
    ((left, top), (left + width, top + height))
}

fn is_within((x, y): Point, (from, to): (Point, Point), inset: i32) -> bool {
    (from.0 + inset..=to.0 - inset).contains(&x) && (from.1 + inset..=to.1 - inset).contains(&y)
}

/// The program in the manual, which makes the picture in the README.
fn bank_accounts() -> &'static str {
    let manual = include_str!("../../../../docs/seeing.md");
    let start = manual.find("(define (make-account").unwrap();
    manual[start..].split("```").next().unwrap()
}

#[test]
fn each_account_leads_to_its_own_balance() {
    for on in ["eager", "analyzing", "eager+defines=simultaneous", "eager+defines=letrec"] {
        let picture = Picture::of(bank_accounts(), on);
        let global = picture.nodes().next().unwrap();
        for (account, balance) in [("alice", "balance: 70"), ("bob", "balance: 50")] {
            let frame = picture.environment_of(picture.value_of(global, account));
            assert!(frame.contains(balance), "{on}: {frame}");
            assert_eq!(picture.environment_of(frame), global);
        }
        assert!(!picture.0.contains('%') && !picture.0.contains("primitive"), "{on}");
    }
}

#[test]
fn the_picture_in_the_manual_is_current() {
    let picture = Picture::of(bank_accounts(), "eager");
    assert_eq!((picture.count("frame"), picture.count("procedure")), (3, 5));
    assert_eq!(picture.0, include_str!("../../../../docs/images/accounts.svg"));
}

#[test]
fn a_thunk_points_to_its_environment_until_it_is_forced() {
    let program = "(define (keep a b) (+ a 0) (lambda () b))
        (define (outer n) (keep (+ 1 2) (* n n)))
        (define kept (outer 5))";
    let picture = Picture::of(program, "lazy");
    let frame = picture.environment_of(picture.value_of(picture.nodes().next().unwrap(), "kept"));
    assert!(frame.contains("a: 3"), "{frame}");
    let thunk = picture.value_of(frame, "b");
    assert!(thunk.contains("(* n n)") && thunk.contains(">E1<"), "{thunk}");
    assert!(picture.nodes().any(|node| node.contains("bold\">E1<") && node.contains(">n:")));
}

#[test]
fn only_pairs_that_are_shared_or_changed_are_boxes() {
    let program = "(define plain (list 1 2)) (define x (list 'a 'b)) (define z (cons x x))
        (define changed (list 7)) (set-car! changed 8)";
    let picture = Picture::of(program, "eager");
    let global = picture.nodes().next().unwrap();
    assert!(global.contains("plain: (1 2)") && picture.value_of(global, "changed").contains(">8<"));
    let (x, ((left, top), (right, _))) =
        (picture.value_of(global, "x"), outline(picture.value_of(global, "z")));
    assert!(x.contains(">a<"));
    assert_eq!([picture.follow((left + 10, top + 10)), picture.follow((right, top + 10))], [x, x]);
    assert_eq!(picture.count("pair"), 4);
}

#[test]
fn an_error_at_the_end_is_drawn_with_the_frames_that_wait() {
    let program = "(define (f x) (define b (+ a x)) (define a 5) b) (f 10)";
    let picture = Picture::with(&["-e", program, "--on", "eager+defines=scan-out"], 1);
    let frame = picture.nodes().find(|node| node.contains("x: 10")).unwrap();
    assert_eq!(frame.matches("italic\"> *unassigned*").count(), 2);
}

#[test]
fn a_step_has_the_frames_of_its_time_and_the_earlier_ones_faded() {
    let program = "(define (f x) x) (f 1) (f 2) (f 3)";
    let picture = Picture::with(&["-e", program, "--step", "15"], 0);
    let is_faded =
        |row: &str| Some(picture.nodes().find(|it| it.contains(row))?.starts_with("<g opacity"));
    assert_eq!(["x: 1", "x: 2", "x: 3"].map(is_faded), [Some(true), Some(false), None]);
    evaldiff(&["trace", "-e", "1", "--diagram=-", "--step=2"]).expect(2, &["the last step is 1"]);
}

#[test]
#[ignore = "slow"]
fn a_tangled_heap_has_every_arrow_and_none_through_a_node() {
    let program = "(define (kons a b) (lambda (m) (m a b)))
        (define (tree n) (if (= n 0) car (kons (tree (- n 1)) (tree (- n 1)))))
        (define t (tree 12))
        (define ring (list kons (vector t (lambda () 1)) (cons-stream 1 (tree 1))))
        (set-cdr! (cddr ring) ring)
        (define many (map (lambda (i) (let ((j i)) (lambda () j))) (iota 500)))";
    for on in ["eager", "lazy", "lazy+pairs=lazy"] {
        let picture = Picture::of(program, on);
        let outlines: Vec<_> = picture.nodes().map(outline).collect();
        assert!(
            outlines.len() <= 100
                && (on != "eager" || picture.0.contains("no room for everything"))
        );
        // Every dot has an arrow: those in cells for code, and short ones to the word `global`, too.
        let pointers = picture.0.matches("r=\"2.8\"").count() + picture.count("frame") - 1;
        assert_eq!(picture.0.matches("class=\"arrow\"").count(), pointers, "{on}");
        for pair in picture
            .arrows()
            .flat_map(|arrow| arrow.windows(2).map(<[_]>::to_vec).collect::<Vec<_>>())
        {
            let [(x0, y0), (x1, y1)] = pair[..] else { unreachable!() };
            // The arrow of a car starts inside its own cell.
            let others = Vec::from_iter(outlines.iter().filter(|it| it.0 != (x0 - 10, y0 - 10)));
            let along = (x0.min(x1)..=x0.max(x1))
                .flat_map(|x| (y0.min(y1)..=y0.max(y1)).map(move |y| (x, y)));
            assert!(
                !along
                    .step_by(5)
                    .any(|point| others.iter().any(|&&outline| is_within(point, outline, 1))),
                "{on}"
            );
        }
    }
}

#[test]
fn text_stays_text() {
    let picture =
        Picture::of("(define |<b>&| \"</text>\x01\u{ffff}\") (define (f) '<script>)", "eager");
    assert!(picture.0.contains("&lt;b&gt;&amp;") && picture.0.contains("&lt;/text&gt;"));
    assert!(!picture.0.contains("<script") && !picture.0.contains(['\x01', '\u{ffff}']));
}

#[test]
fn a_file_that_is_no_picture_is_not_overwritten() {
    let folder = Folder::with(&[("a.scm", "(define x 1) (car x)"), ("b.scm", "2")]);
    folder.run(&["trace", "--diagram", "a.scm", "b.scm"]).expect(2, &["is not a .svg"]);
    folder.run(&["trace", "--diagram", "a.svg", "a.scm"]).expect(1, &["a.scm:1:14: type"]);
    assert!(folder.read("a.svg").contains("x: 1"));
}

#[test]
fn a_frame_that_only_a_continuation_holds_is_drawn() {
    let program = "(define k 0) (define (f x) (+ (call/cc (lambda (c) (set! k c) 1)) x)) (f 10) 0";
    assert!(Picture::of(program, "eager").nodes().any(|node| node.contains("x: 10")));
}
