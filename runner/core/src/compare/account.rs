//! Each explanation once, with all the forms that it affects.

use std::mem::discriminant;

use super::{Comparison, Evidence, Factor, Spelling};
use crate::program::Place;

pub struct Account<'a> {
    /// As it was found on the first of the forms.
    pub factor: &'a Factor,
    pub pairs: Vec<[&'a str; 2]>,
    pub forms: Vec<usize>,
}

impl Comparison {
    /// A factor that repeats an earlier one, or only follows from it, adds its form to that one's.
    pub fn accounts(&self) -> Vec<Account<'_>> {
        let mut accounts: Vec<Account<'_>> = Vec::new();
        for form in self.diverging_forms() {
            for account in self.accounts_of(form) {
                let is_earlier = |known: &&mut Account<'_>| {
                    known.forms[0] != form && self.belongs_to(account.factor, known)
                };
                match accounts.iter_mut().find(is_earlier) {
                    Some(known) => {
                        known.forms.extend((known.forms.last() != Some(&form)).then_some(form))
                    }
                    None => accounts.push(account),
                }
            }
        }
        accounts
    }

    /// The distinct factors for one form, each with the pairs that have it.
    pub fn accounts_of(&self, form: usize) -> Vec<Account<'_>> {
        let mut accounts: Vec<Account<'_>> = Vec::new();
        for explanation in &self.explanations[form] {
            for factor in &explanation.factors {
                let pair = self.names(explanation.between);
                match accounts.iter_mut().find(|known| known.factor == factor) {
                    Some(known) => known.pairs.push(pair),
                    None => accounts.push(Account { factor, pairs: vec![pair], forms: vec![form] }),
                }
            }
        }
        accounts
    }

    fn belongs_to(&self, later: &Factor, account: &Account<'_>) -> bool {
        let first = account.factor;
        let is_among = |place: &Place| {
            let start = |&form: &usize| self.program.forms[form].span.start;
            account.forms.binary_search_by_key(&place.span.start, start).is_ok()
        };
        let (places, news) = (later.places(), later.news.as_ref());
        let shares_its_place = first.places().first().is_some_and(|it| places.contains(it));
        let follows = news.and_then(|it| it.failed_definition.as_ref()).is_some_and(is_among)
            || later.earlier.as_ref().is_some_and(|it| places.is_empty() && is_among(it))
            || shares_its_place && (later.earlier.is_some() || places.len() > 1);
        let repeats = match (news, &first.news) {
            (Some(a), Some(b)) => a.message == b.message,
            (None, None) => is_the_same(first, later, shares_its_place),
            _ => false,
        };
        first.subject == later.subject && (follows || repeats)
    }
}

fn is_the_same(first: &Factor, later: &Factor, shares_its_place: bool) -> bool {
    match (&first.evidence, &later.evidence) {
        (Evidence::Delayed(_, a, _), Evidence::Delayed(_, b, _)) => {
            shares_its_place && discriminant(a) == discriminant(b)
        }
        (Evidence::Departures(a), Evidence::Departures(b)) => {
            let kind = |spelling: &Option<Spelling>| spelling.as_ref().map(discriminant);
            a.len() == b.len()
                && a.iter().zip(b).all(|(a, b)| {
                    a.name == b.name
                        && (a.spelling.is_some() && kind(&a.spelling) == kind(&b.spelling)
                            || a.diagnosis.is_some() && a.diagnosis == b.diagnosis)
                })
        }
        // A slip such as `()` for `'()` is apt to be made in many places.
        (Evidence::Malformed(_, a), Evidence::Malformed(_, b)) => a == b,
        (a, b) => shares_its_place || a == b && first.is_cut_short == later.is_cut_short,
    }
}
