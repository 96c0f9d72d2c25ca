//! The load sheet and the template, in the page's language.

use crate::documents::write_svg;
use crate::documents::{
    Lettering, LoadSheet, OrderPrinter, Page, PrintChoices, Template, read_reference, write_pdf,
};
use crate::model::{InputError, Layout, Question};
use crate::plan::OrderPlan;
use crate::text::Wording;
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, refusal};
use crate::web::wording::Locale;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPESETTER: &str = "
/** What a document needs from the page: its language, and its fonts for other scripts. */
export interface Typesetter {
  locale: Locale;
  /** Black on white, 1.35 ems high, with the baseline 1 em from the top. */
  letter(text: string, isBold: boolean): ImageData | undefined;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Typesetter")]
    pub type Typesetter;
    #[wasm_bindgen(method, getter)]
    fn locale(this: &Typesetter) -> Locale;
    #[wasm_bindgen(method)]
    fn letter(this: &Typesetter, text: &str, is_bold: bool) -> Option<Pixels>;

    type Pixels;
    #[wasm_bindgen(method, getter)]
    fn width(this: &Pixels) -> usize;
    #[wasm_bindgen(method, getter)]
    fn data(this: &Pixels) -> js_sys::Uint8ClampedArray;
}

fn refused(error: InputError) -> JsValue {
    refusal(vec![error])
}

/// Makes the documents of one layout. Bad input is thrown as an array of `InputError`.
#[wasm_bindgen]
pub struct Printer {
    layout: Layout,
    typesetter: Typesetter,
    wording: Wording,
}

impl Typesetter {
    fn pdf(&self, pages: &[Page], title: &str) -> Vec<u8> {
        write_pdf(pages, title, &|text, is_bold| {
            let drawn = self.letter(text, is_bold)?;
            let grey =
                |colour: &[u8]| (colour[..3].iter().map(|&part| u16::from(part)).sum::<u16>() / 3) as u8;
            Some(Lettering {
                width: drawn.width(),
                pixels: drawn.data().to_vec().chunks_exact(4).map(grey).collect(),
            })
        })
    }

    /// The customer's page, or the warehouse's sheets. `choices` are `PrintChoices`.
    pub(super) fn order_pdf(
        &self,
        plan: &OrderPlan,
        is_for_warehouse: bool,
        choices: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        let printer =
            OrderPrinter { plan, choices: &read_choices(choices)?, wording: &self.locale().wording()? };
        let pages = if is_for_warehouse { printer.for_warehouse() } else { printer.for_customer() };
        Ok(self.pdf(&pages, &printer.title()))
    }
}

fn read_choices(choices: JsValue) -> Result<PrintChoices, JsValue> {
    let choices: PrintChoices = from_js(choices)?;
    Ok(PrintChoices { reference: read_reference(&choices.reference).map_err(refused)?, ..choices })
}

impl Printer {
    /// The page and its title.
    fn sheet(&self, entries: JsValue, choices: JsValue) -> Result<(Page, String), JsValue> {
        let sheet = LoadSheet::new(
            &Question::read(&from_js(entries)?).map_err(refusal)?,
            &self.layout,
            &self.wording,
        );
        Ok((
            sheet.page(&self.layout, &read_choices(choices)?, &self.wording),
            self.wording.plain("floor.sheet"),
        ))
    }
}

#[wasm_bindgen]
impl Printer {
    #[wasm_bindgen(constructor)]
    pub fn new(layout: &[u8], typesetter: Typesetter) -> Result<Self, JsValue> {
        Ok(Self { layout: read_layout(layout)?, wording: typesetter.locale().wording()?, typesetter })
    }

    /// For the preview, and for the browser to print.
    #[wasm_bindgen(js_name = sheetSvg)]
    pub fn sheet_svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
        #[wasm_bindgen(unchecked_param_type = "PrintChoices")] choices: JsValue,
    ) -> Result<String, JsValue> {
        self.sheet(entries, choices).map(|(page, title)| write_svg(&page.scene, &page.palette, &title))
    }

    #[wasm_bindgen(js_name = sheetPdf)]
    pub fn sheet_pdf(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
        #[wasm_bindgen(unchecked_param_type = "PrintChoices")] choices: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        self.sheet(entries, choices).map(|(page, title)| self.typesetter.pdf(&[page], &title))
    }

    /// Without `paper`, one sheet of the pallet's size.
    #[wasm_bindgen(js_name = templatePdf)]
    pub fn template_pdf(
        &self,
        reference: &str,
        #[wasm_bindgen(unchecked_param_type = "Paper | undefined")] paper: JsValue,
        base_diameter: Option<f64>,
    ) -> Result<Vec<u8>, JsValue> {
        let (reference, paper) = (&read_reference(reference).map_err(refused)?, from_js(paper)?);
        let template = Template { layout: &self.layout, base_diameter, reference, wording: &self.wording };
        Ok(self.typesetter.pdf(&template.pages(paper).map_err(refused)?, &template.title()))
    }
}

#[wasm_bindgen(js_name = checkReference)]
pub fn check_reference(reference: &str) -> Result<(), JsValue> {
    read_reference(reference).map(drop).map_err(refused)
}

/// Reads the entry `base-diameter` for a bucket of `diameter`.
#[wasm_bindgen(js_name = baseDiameter)]
pub fn base_diameter(
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
    diameter: f64,
) -> Result<Option<f64>, JsValue> {
    Question::read(&from_js(entries)?).map_err(refusal)?.base_diameter(diameter).map_err(refused)
}

/// How many tiles a template takes, where a full sheet is one. It refuses what `templatePdf` would.
#[wasm_bindgen(js_name = tileCount)]
pub fn tile_count(
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Paper | undefined")] paper: JsValue,
) -> Result<usize, JsValue> {
    Template::tile_count(&read_layout(layout)?, from_js(paper)?).map_err(refused)
}
