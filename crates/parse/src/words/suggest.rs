//! The known spelling nearest to an unknown word.

use quantkind_base::UnitInfo;

use super::spelling::{Form, forms};
use super::{Context, Standing, idioms, standing};
use crate::cursor::fold;
use crate::generated::UNITS;
use crate::snippet::Snippet;

/// The longest word, in characters, for which anything is suggested.
const LONGEST: usize = 31;

/// A prefix and a unit's spelling.
type Candidate = [&'static str; 2];

/// Lower is nearer: edits, whether it misses the target, changes of case, standing, and how early the two part.
type Score = (usize, bool, usize, Standing, usize);

impl Context<'_> {
    /// The nearest spelling within a few edits, among equals one of a unit that `fits`.
    pub fn suggest<const N: usize>(self, word: &str, fits: &dyn Fn(&'static UnitInfo) -> bool) -> Snippet<N> {
        let edits = match word.chars().count() {
            0..=2 => 0,
            3..=5 => 1,
            6..=LONGEST => 2,
            _ => return Snippet::EMPTY,
        };
        written(self.nearest(word, edits, fits).map(|(_, candidate)| candidate))
    }

    /// A spelling of a unit that `fits`, and that differs from `word` only in case or by a degree sign.
    pub fn suggest_look_alike<const N: usize>(
        self,
        word: &str,
        fits: &dyn Fn(&'static UnitInfo) -> bool,
    ) -> Snippet<N> {
        let nearest = (word.len() <= LONGEST).then(|| self.nearest(word, 0, fits)).flatten();
        written(nearest.filter(|&((_, misses, ..), _)| !misses).map(|(_, candidate)| candidate))
    }

    fn nearest(self, word: &str, edits: usize, fits: &dyn Fn(&'static UnitInfo) -> bool) -> Option<(Score, Candidate)> {
        let mut best: Option<(Score, Candidate)> = None;
        let typed_length = word.chars().count();
        let mut weigh = |candidate: Candidate, unit: Option<&'static UnitInfo>| {
            // Most candidates fail on their length in bytes, which is quick to find.
            let bytes = candidate[0].len() + candidate[1].len();
            if bytes + edits < typed_length || bytes > word.len() + 3 * edits + "°".len() {
                return;
            }
            let letters = || candidate.into_iter().flat_map(|part| part.trim_start_matches('°').chars()).map(fold);
            if letters().count().abs_diff(typed_length) > edits {
                return;
            }
            let distance = distance(word, letters());
            if distance > edits || distance == 0 && word.strip_prefix(candidate[0]) == Some(candidate[1]) {
                return;
            }
            let pairs = || word.chars().map(fold).zip(letters());
            let recased = pairs().filter(|(typed, known)| typed != known && typed.eq_ignore_ascii_case(known)).count();
            let shared = pairs().take_while(|(typed, known)| typed.eq_ignore_ascii_case(known)).count();
            let score =
                (distance, !unit.is_some_and(fits), recased, unit.map_or(Standing::Si, standing), LONGEST - shared);
            if best.is_none_or(|(known, _)| score < known) {
                best = Some((score, candidate));
            }
        };
        let starts_alike = |prefix: &str| {
            word.chars()
                .zip(prefix.chars())
                .next()
                .is_some_and(|(typed, known)| fold(typed).eq_ignore_ascii_case(&known))
        };
        let mut weigh_unit = |unit: &'static UnitInfo| {
            for (spelling, form) in forms(unit) {
                weigh(["", spelling], Some(unit));
                for prefix in unit.prefixes {
                    let prefix = if matches!(form, Form::Name | Form::Plural) { prefix.name } else { prefix.symbol };
                    if starts_alike(prefix) {
                        weigh([prefix, spelling], Some(unit));
                    }
                }
            }
        };
        UNITS.iter().copied().for_each(&mut weigh_unit);
        self.each_table(&mut |table| table.units.iter().for_each(|unit| weigh_unit(unit)));
        for (idiom, _) in idioms::IDIOMS {
            weigh(["", idiom], None);
        }
        best
    }
}

fn written<const N: usize>(candidate: Option<Candidate>) -> Snippet<N> {
    match candidate {
        Some([prefix, unit]) if prefix.len() + unit.len() <= N => Snippet::of(format_args!("{prefix}{unit}")),
        _ => Snippet::EMPTY,
    }
}

/// The Levenshtein distance, without regard to ASCII case. `word` has at most `LONGEST` characters.
fn distance(word: &str, known: impl Iterator<Item = char>) -> usize {
    let mut row: [usize; LONGEST + 1] = core::array::from_fn(|index| index);
    for wanted in known {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, typed) in word.chars().enumerate() {
            let replaced = diagonal + usize::from(!fold(typed).eq_ignore_ascii_case(&wanted));
            diagonal = row[index + 1];
            row[index + 1] = replaced.min(diagonal + 1).min(row[index] + 1);
        }
    }
    row[word.chars().count()]
}
