//! What a word means. The words themselves are in `vocabulary.txt`.

use std::collections::HashMap;
use std::ops::BitOr;
use std::sync::LazyLock;

macro_rules! senses {
    ($($sense:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(super) enum Sense { $($sense),* }

        const NAMED: &[(&str, Sense)] = &[$((stringify!($sense), Sense::$sense)),*];
    };
}

senses! {
    Diameter Height Weight Quantity Width Length Size Capacity Layers Bearing Letter
    Name Product Bucket Code
    Top Base Outer Inner Part Lid Handle With Without
    Gross Net Contents Empty Total Each Per Pack Pallet Holder Stock Order Max Min
    Other Answer Sum
    Unit Millimetre Centimetre Inch Kilogram Gram Pound Litre OddUnit
    Filler To Ending
}

/// A set of senses.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Senses(u64);

impl Senses {
    /// Whether it has any of them.
    pub fn has(self, any: impl Into<Self>) -> bool {
        self.0 & any.into().0 != 0
    }

    pub fn only(self, kept: impl Into<Self>) -> Self {
        Self(self.0 & kept.into().0)
    }

    pub fn without(self, dropped: impl Into<Self>) -> Self {
        Self(self.0 & !dropped.into().0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl From<Sense> for Senses {
    fn from(sense: Sense) -> Self {
        Self(1 << sense as u32)
    }
}

impl<More: Into<Senses>> BitOr<More> for Senses {
    type Output = Self;

    fn bitor(self, more: More) -> Self {
        Self(self.0 | more.into().0)
    }
}

impl<More: Into<Senses>> BitOr<More> for Sense {
    type Output = Senses;

    fn bitor(self, more: More) -> Senses {
        Senses::from(self) | more
    }
}

/// Shorter words would be found in compounds, and before endings, by chance.
const SHORTEST_PART: usize = 3;
const SHORTEST_STEM: usize = 4;
const LONGEST_WORD: usize = 40;

#[derive(Default)]
struct Vocabulary {
    spelt: HashMap<String, Senses>,
    /// Without accents. These come second, since "füll" is not "full".
    plain: HashMap<String, Senses>,
    inside: Vec<(String, Senses)>,
    endings: Vec<&'static str>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let (mut vocabulary, mut senses) = (Vocabulary::default(), Senses::default());
    for line in include_str!("vocabulary.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some(names) = line.strip_prefix('[') {
            let named =
                |name| NAMED.iter().find(|it| it.0 == name).expect("every test reads the vocabulary").1;
            senses = names.trim_end_matches(']').split(' ').map(named).fold(Senses::default(), BitOr::bitor);
        } else {
            line.split_whitespace().skip(1).for_each(|word| vocabulary.add(word, senses));
        }
    }
    vocabulary
});

impl Vocabulary {
    fn add(&mut self, entry: &'static str, senses: Senses) {
        if senses.has(Sense::Ending) {
            return self.endings.push(entry);
        }
        let word = entry.trim_start_matches('*');
        let add = |words: &mut HashMap<String, Senses>, word| {
            let known = words.entry(word).or_default();
            *known = *known | senses;
        };
        add(&mut self.spelt, word.to_owned());
        for plain in
            [word, &word.replace('ä', "ae").replace('ö', "oe").replace('ü', "ue")].map(without_accents)
        {
            self.inside.extend((word != entry).then(|| (plain.clone(), senses)));
            add(&mut self.plain, plain);
        }
    }
}

/// The senses of a word or phrase, in lower case, that stands in the vocabulary as it is.
pub(super) fn listed(word: &str) -> Option<Senses> {
    VOCABULARY.spelt.get(word).or_else(|| VOCABULARY.plain.get(&without_accents(word))).copied()
}

/// The same for a word that may have an ending.
pub(super) fn inflected(word: &str) -> Option<Senses> {
    listed(word).or_else(|| {
        let mut stems = word.char_indices().skip(SHORTEST_STEM).map(|(end, _)| word.split_at(end));
        stems.find_map(|(stem, ending)| {
            let is_ending = ending.len() <= 4 && VOCABULARY.endings.contains(&&*without_accents(ending));
            is_ending.then(|| listed(stem))?
        })
    })
}

/// The senses of a word or a compound, if all of it is known.
pub(super) fn understood(word: &str) -> Option<Senses> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    inflected(word).or_else(|| {
        let cuts: Vec<usize> = word.char_indices().map(|(cut, _)| cut).skip(SHORTEST_PART).collect();
        cuts.into_iter().rev().map(|cut| word.split_at(cut)).find_map(|(first, rest)| {
            let is_part = |senses: &Senses| !senses.has(Sense::Filler);
            let first = inflected(first).filter(|_| rest.chars().count() >= SHORTEST_PART).filter(is_part)?;
            Some(first | understood(rest).filter(is_part)?)
        })
    })
}

/// The senses of the words that can be made out inside an unknown one.
pub(super) fn found_in(word: &str) -> Senses {
    let plain = without_accents(word);
    let found = VOCABULARY.inside.iter().filter(|(part, _)| plain.contains(part));
    found.fold(Senses::default(), |all, (_, senses)| all | *senses)
}

fn without_accents(word: &str) -> String {
    const LETTERS: [(char, &str); 14] = [
        ('a', "áàâäãąå"),
        ('c', "çćč"),
        ('d', "ď"),
        ('e', "éèêëęě"),
        ('i', "íìîï"),
        ('l', "ł"),
        ('n', "ñńň"),
        ('o', "óòôöőõ"),
        ('r', "ř"),
        ('s', "śš"),
        ('t', "ť"),
        ('u', "úùûüűů"),
        ('y', "ý"),
        ('z', "źżž"),
    ];
    let plain = |letter: char| {
        let found = LETTERS.iter().find(|(_, accented)| !letter.is_ascii() && accented.contains(letter));
        found.map_or(letter, |(plain, _)| *plain)
    };
    if word.is_ascii() { word.to_owned() } else { word.chars().map(plain).collect() }
}
