//! What a column's heading says, in English, Dutch, French, German or Hungarian.

use super::ColumnUnit;
use crate::lists::Role;

// Words are in lower case and without accents. One with a `*` may be part of a compound, as in
// "Aussendurchmesser"; the others must stand alone.
const DIAMETER: &str =
    "*diamet *durchmess *doorsnede *doorsnee *middellijn *atmero ø dia diam dm durchm atm od";
const HEIGHT: &str = "*height *hoogte *hauteur *hohe *hoehe *magassag ht hgt";
const WEIGHT: &str = "*weight *gewicht *poids *tomeg *suly mass masse massa wt gew";
const QUANTITY: &str = "*quantit *aantal *hoeveelheid *menge *anzahl *stuckzahl *mennyiseg *darabszam \
                        qty qte darab db stuck stk stuks pcs pieces ordered";
const NAME: &str = "name naam nom nev *productna *produktna *artikelna *termeknev *megnevezes *bezeichnung \
                    *benaming designation libelle neve";
const PRODUCT: &str = "product products produkt produit termek bucket pail emmer seau eimer vodor gebinde \
                       description *omschrijving *beschreibung leiras item article artikel cikk";
const CODE: &str =
    "sku code *nummer *cikkszam number no nr ref reference id kod model modell modele type typ";

const BASE: &str = "base bottom lower foot *bodem onder *onderkant *onderdia *onderzijde *onderste voet basis \
                    fond bas *inferieur *boden unten *unter *also alul *talp *fenek alj";
const TOP: &str = "top upper rim lid *boven *deksel haut *superieur *couvercle oben *ober *deckel *felso \
                   felul *fedel";
const INNER: &str = "inner inside internal *binnen *interieur *innen *belso";
const GROSS: &str = "gross filled full *bruto *gevuld brut plein rempli *brutto *gefullt *toltott teli";
const NET: &str = "net *netto *fullgewicht *vulgewicht";
/// A height, weight or quantity of something other than one filled bucket or one order.
const ELSE: &str = "*pallet *palette *raklap stack *stapel pile *rakat layer laag couche lage *reteg \
                    empty tare *tara *tarra *leeg vide *leer ures";
const LID: &str = "lid *deksel couvercle *deckel *fedel";
const WITH: &str = "with incl including inkl met mit m avec fedellel";
/// The total height is one bucket's, but the total weight may be an order's.
const TOTAL: &str = "total totale *totaal *gesamt *ossz";
/// A quantity of ink rather than of buckets.
const CONTENTS: &str = "*full *vul *inhalt *inhoud l ml litre litres liter liters kg";
const UNKNOWN_UNITS: &str = "dm um µm yd yards oz mg t ton tons tonnes dkg";
const ABOUT_COLUMN: &str = "unit units eenheid unite einheit *egyseg tolerance *tolerant *toleranz *tures";

/// A claim that is not taken without asking.
pub(super) const UNSURE: u8 = 0;

#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
    /// The field, and how sure that is. Of two columns for one field, the surer one is taken.
    pub claim: Option<(Role, u8)>,
    pub unit: Option<ColumnUnit>,
    pub has_unknown_unit: bool,
    /// A diameter, but not the bucket at its widest.
    pub is_inner: bool,
    /// Only a unit, or a word such as "top": the second line of a heading.
    pub is_qualifier: bool,
    /// Says what unit another column's values are in.
    pub is_about_column: bool,
}

impl Heading {
    pub fn read(text: &str) -> Self {
        // A sentence is a title or a remark.
        let words = if text.len() > 120 { Vec::new() } else { words(text) };
        let has = |vocabulary| words.iter().any(|word| is_in(word, vocabulary));
        let is_about_column = has(ABOUT_COLUMN) && !has(NAME) && unit(&words).is_none() && !has(WEIGHT);
        let is_bare = u8::from(words.iter().skip(1).all(|word| ColumnUnit::named(word).is_some()));
        let claim = match () {
            _ if is_about_column => None,
            _ if has(DIAMETER) && !has(HEIGHT) && !has(WEIGHT) => {
                Some((if has(BASE) && !has(TOP) { Role::BaseDiameter } else { Role::Diameter }, 2))
            }
            _ if has(ELSE) || (has(LID) && !has(WITH)) => None,
            _ if has(HEIGHT) || is_letter(&words, "h") => {
                Some((Role::Height, if has(LID) || has(TOTAL) { 3 } else { 1 + is_bare }))
            }
            _ if has(WEIGHT) && has(TOTAL) => Some((Role::Weight, UNSURE)),
            _ if has(WEIGHT) && has(NET) => Some((Role::Weight, 1)),
            _ if has(WEIGHT) => Some((Role::Weight, if has(GROSS) { 4 } else { 2 + is_bare })),
            _ if has(QUANTITY) => (!has(CONTENTS)).then_some((Role::Quantity, 1 + is_bare)),
            _ if words == ["order"] => Some((Role::Quantity, 1)),
            _ if has(NAME) => Some((Role::Name, if words.len() == 1 || has(PRODUCT) { 5 } else { 3 })),
            _ if has(CODE) => Some((Role::Name, 1)),
            _ if has(PRODUCT) => Some((Role::Name, if words.len() == 1 { 4 } else { 2 })),
            _ if is_letter(&words, "d") => Some((Role::Diameter, 1)),
            _ if is_letter(&words, "base") => Some((Role::BaseDiameter, 1)),
            _ if words == ["kg"] => Some((Role::Weight, 1)),
            _ => None,
        };
        let qualifies = |word: &String| {
            ColumnUnit::named(word).is_some()
                || [BASE, TOP, INNER, GROSS, NET, UNKNOWN_UNITS]
                    .iter()
                    .any(|vocabulary| is_in(word, vocabulary))
        };
        Self {
            claim,
            unit: unit(&words),
            has_unknown_unit: words.iter().skip(1).any(|word| is_in(word, UNKNOWN_UNITS)),
            is_inner: has(INNER),
            is_qualifier: !words.is_empty()
                && words.iter().all(qualifies)
                && !text.contains(char::is_numeric),
            is_about_column,
        }
    }

    pub fn field(&self) -> Option<Role> {
        self.claim.map(|(field, _)| field)
    }
}

/// Whether this is the word that marks a row of sums.
pub(super) fn is_total(text: &str) -> bool {
    const SUM: &str = "total totals sum subtotal totaal subtotaal somme totaux summe gesamt gesamtsumme \
                         zwischensumme gesamtergebnis eindtotaal osszesen osszeg vegosszeg";
    let words = if text.len() > 30 || text.contains(char::is_numeric) { Vec::new() } else { words(text) };
    let is_sum = |word: &String| is_in(word, SUM);
    words.iter().any(is_sum) && words.iter().all(|word| is_sum(word) || is_in(word, "grand sub sous general"))
}

fn is_in(word: &str, vocabulary: &str) -> bool {
    let matches = |known: &str| known.strip_prefix('*').map_or(word == known, |part| word.contains(part));
    vocabulary.split(' ').any(matches)
}

/// Whether the heading is this word alone, or with a unit.
fn is_letter(words: &[String], letter: &str) -> bool {
    words.split_first().is_some_and(|(first, rest)| {
        first == letter && rest.iter().all(|word| ColumnUnit::named(word).is_some())
    })
}

fn unit(words: &[String]) -> Option<ColumnUnit> {
    // Only the last word may be one of these: "diameter in cm", "Gewicht m. Deckel".
    let is_word_too = |word: &str| matches!(word, "in" | "m" | "g" | "po" | "col" | "foot");
    let named = words.iter().rev().enumerate().filter(|(place, word)| *place == 0 || !is_word_too(word));
    named.into_iter().find_map(|(_, word)| ColumnUnit::named(word))
}

/// Cut at everything but letters, and at the capitals inside `TopDiameterMm`.
fn words(text: &str) -> Vec<String> {
    let (mut plain, mut was_lower) = (String::new(), false);
    // In brackets these two are units wherever they stand.
    let text = &text.replace("(in)", " inch ").replace("(m)", " metre ");
    for character in text.chars() {
        if std::mem::replace(&mut was_lower, character.is_lowercase()) && character.is_uppercase() {
            plain.push(' ');
        }
        match character.to_lowercase().next().unwrap_or(character) {
            'á' | 'à' | 'â' | 'ä' => plain.push('a'),
            'é' | 'è' | 'ê' | 'ë' => plain.push('e'),
            'í' | 'î' | 'ï' => plain.push('i'),
            'ó' | 'ö' | 'ő' | 'ô' | 'õ' => plain.push('o'),
            'ú' | 'ü' | 'ű' | 'û' | 'ù' => plain.push('u'),
            'ß' => plain += "ss",
            'ø' | '⌀' | '∅' | 'φ' => plain += " ø ",
            '"' | '″' if text.matches(['"', '″']).count() == 1 => plain += " inch ",
            // Accents as separate characters, as macOS writes them.
            '\u{300}'..='\u{36f}' => {}
            letter if letter.is_alphabetic() => plain.push(letter),
            _ => plain.push(' '),
        }
    }
    let words: Vec<String> = plain.split_whitespace().map(str::to_owned).collect();
    // "dIAMETER" is a slip of the caps lock, not two words.
    let is_torn = words.iter().any(|word| word.len() == 1) && *text != text.to_lowercase();
    if is_torn { self::words(&text.to_lowercase()) } else { words }
}
