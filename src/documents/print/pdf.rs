//! Pages as a vector PDF.

use super::font;
use super::page::Page;
use super::pdf_content::{FONT_NAME, Lettering, POINTS_PER_MM, Painter, Used, picture_name};
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, Str, TextStr};

const BASE_FONT: Name = Name(b"Arimo");
const GLYPH_ORDER: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// `letter` draws a line that the font cannot, bold or not. Where it gives nothing, boxes stand in.
pub(crate) fn write_pdf(
    pages: &[Page],
    title: &str,
    letter: &dyn Fn(&str, bool) -> Option<Lettering>,
) -> Vec<u8> {
    let mut pdf = Pdf::new();
    let mut next = Ref::new(1);
    let (tree, font) = (next.bump(), next.bump());
    // Many readers would otherwise shrink a template to fit the printer's margins.
    pdf.catalog(next.bump()).pages(tree).viewer_preferences().pair(Name(b"PrintScaling"), Name(b"None"));
    pdf.document_info(next.bump()).title(TextStr(title)).producer(TextStr("Pailfit"));

    let mut used = Used::default();
    let contents: Vec<Vec<u8>> = pages.iter().map(|page| Painter::paint(page, &mut used, letter)).collect();
    let pictures: Vec<Ref> = used
        .letterings
        .iter()
        .map(|(_, lettering)| write_picture(&mut pdf, next.bump(), lettering))
        .collect();
    let mut kids = Vec::new();
    for (page, content) in pages.iter().zip(contents) {
        let (id, stream) = (next.bump(), next.bump());
        pdf.stream(stream, &deflated(&content)).filter(Filter::FlateDecode);
        let [width, height] = page.scene.size.map(|side| (side * POINTS_PER_MM) as f32);
        let mut writer = pdf.page(id);
        writer.parent(tree).media_box(Rect::new(0.0, 0.0, width, height)).contents(stream);
        let mut resources = writer.resources();
        resources.fonts().pair(FONT_NAME, font);
        let mut objects = resources.x_objects();
        for (index, picture) in pictures.iter().enumerate() {
            objects.pair(Name(picture_name(index).as_bytes()), *picture);
        }
        kids.push(id);
    }
    pdf.pages(tree).count(kids.len() as i32).kids(kids);
    write_font(&mut pdf, font, &mut next, &used);
    pdf.finish()
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 3)
}

fn write_picture(pdf: &mut Pdf, id: Ref, lettering: &Lettering) -> Ref {
    let pixels = deflated(&lettering.pixels);
    let mut picture = pdf.image_xobject(id, &pixels);
    picture.filter(Filter::FlateDecode);
    picture.width(lettering.width as i32).height((lettering.pixels.len() / lettering.width) as i32);
    picture.bits_per_component(8).color_space().device_gray();
    id
}

fn write_font(pdf: &mut Pdf, id: Ref, next: &mut Ref, used: &Used) {
    let [glyphs, descriptor, file, meanings] = [(); 4].map(|()| next.bump());
    pdf.type0_font(id)
        .base_font(BASE_FONT)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(glyphs)
        .to_unicode(meanings);

    let mut writer = pdf.cid_font(glyphs);
    writer.subtype(CidFontType::Type2).base_font(BASE_FONT).system_info(GLYPH_ORDER);
    writer.font_descriptor(descriptor).cid_to_gid_map_predefined(Name(b"Identity"));
    let mut widths = writer.widths();
    let mut characters = UnicodeCmap::new(Name(b"Characters"), GLYPH_ORDER);
    for (&glyph, &character) in &used.glyphs {
        widths.consecutive(glyph, [(font::advance(glyph) * 1000.0) as f32]);
        characters.pair(glyph, character);
    }
    drop(widths);
    drop(writer);
    pdf.cmap(meanings, &characters.finish()).name(Name(b"Characters")).system_info(GLYPH_ORDER);

    pdf.font_descriptor(descriptor)
        .name(BASE_FONT)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(-550.0, -310.0, 1400.0, 1000.0))
        .italic_angle(0.0)
        .ascent(905.0)
        .descent(-212.0)
        .cap_height(688.0)
        .stem_v(90.0)
        .font_file2(file);
    pdf.stream(file, &deflated(font::FILE))
        .filter(Filter::FlateDecode)
        .pair(Name(b"Length1"), font::FILE.len() as i32);
}
