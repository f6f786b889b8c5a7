//! The list in `runner/core/exercises/like-the-book.txt`.

use crate::cause::{Blame, Diagnosis, Excuse};
use crate::engine::{Feature, Hosted};

const LIST: &str = include_str!("../../exercises/like-the-book.txt");

pub fn like_the_book(diagnosis: &Diagnosis, hosted: &Hosted) -> Option<Excuse> {
    let id = match &diagnosis.blame {
        Blame::Feature(Feature::Name(name)) if hosted.is_our_primitive(name) => {
            "underlying-procedure"
        }
        _ => &diagnosis.id,
    };
    let mut entries = LIST.lines().filter_map(|line| line.split_once(' '));
    let is_it =
        |listed: &str| listed.strip_suffix('*').map_or(listed == id, |start| id.starts_with(start));
    entries.find(|(listed, _)| is_it(listed)).map(|(_, why)| Excuse::LikeTheBook(why.trim()))
}
