//! Whole units that a trade writes in its own way, which the grammar alone would refuse or take for something else.

use crate::cursor::is_space;
use crate::snippet::Snippet;

/// How a trade's meaning stands against the literal one, where the goal accepts both.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Claim {
    Weaker,
    Equal,
    Stronger,
}

/// A trade's meaning, spelled so that the grammar reads it.
pub(crate) type Meaning = Snippet<32>;

/// Each as typed and as meant. They count only as the whole unit: `gm` is a gram, but `kgm` is no kilogram.
const WHOLE_UNITS: [(&str, &str); 15] = [
    ("PS", "hp(M)"),
    ("fps", "ft/s"),
    ("fps", "1/s"),
    ("cps", "Hz"),
    ("gm", "g"),
    ("y", "yr"),
    ("per cent", "%"),
    ("pct", "%"),
    ("PPM", "ppm"),
    ("Btuh", "Btu/h"),
    ("BTUH", "Btu/h"),
    ("MBH", "kBtu/h"),
    ("MCM", "kcmil"),
    ("µas", "micro_arcsecond"),
    ("uas", "micro_arcsecond"),
];

const ARMS: [(&[&str], &str); 2] = [(&["ft", "foot", "feet"], "ft"), (&["in", "inch", "inches"], "in")];
const WEIGHTS: [(&[&str], &str); 2] = [(&["lb", "lbs", "pound", "pounds"], "lbf"), (&["oz", "ounce", "ounces"], "ozf")];

/// What `text`, a whole unit, may mean in some trade.
pub(crate) fn meanings(text: &str) -> impl Iterator<Item = (Meaning, Claim)> {
    let listed = WHOLE_UNITS.iter().filter(move |(typed, _)| *typed == text);
    let listed = listed.map(|(_, meant)| (Meaning::of(meant), Claim::Weaker));
    listed.chain(torque(text)).chain(conductivity(text)).chain(dotted(text))
}

/// The pound of `ft-lb` is a force. That of `lb ft` may be, and that of `lb·ft` is a mass.
fn torque(text: &str) -> Option<(Meaning, Claim)> {
    let (first, second) = text.split_once(|c| c == '-' || is_space(c))?;
    if matches!(first, "foot" | "feet") && second.starts_with("pound") {
        // The foot-pound is a unit of its own.
        return None;
    }
    let find = |table: [(&[&str], &'static str); 2], word: &str| {
        let word = word.trim_end_matches('.');
        table.into_iter().find(|(typed, _)| typed.contains(&word)).map(|(_, meant)| meant)
    };
    let (arm, weight) =
        [(first, second), (second, first)].into_iter().find_map(|(a, b)| find(ARMS, a).zip(find(WEIGHTS, b)))?;
    Some((Meaning::of(format_args!("{weight}*{arm}")), if text.contains('-') { Claim::Stronger } else { Claim::Equal }))
}

/// The `mK` of `W/mK` is more often a metre and a kelvin than a millikelvin.
fn conductivity(text: &str) -> Option<(Meaning, Claim)> {
    let power = text.strip_suffix("/mK").or_else(|| text.strip_suffix("/(mK)"))?;
    matches!(power, "W" | "mW" | "kW").then(|| (Meaning::of(format_args!("{power}/(m*K)")), Claim::Equal))
}

/// `m.p.h.` and `p.s.i.`, without their full stops.
fn dotted(text: &str) -> Option<(Meaning, Claim)> {
    let letters = || text.trim_end_matches('.').split('.');
    let is_dotted = text.len() <= 8 && letters().count() > 2 && letters().all(|letter| letter.len() == 1);
    is_dotted.then(|| (Meaning::written(|out| letters().try_for_each(|letter| out.write_str(letter))), Claim::Weaker))
}
