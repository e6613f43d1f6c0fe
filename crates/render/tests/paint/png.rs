use std::io::Cursor;

use automata_render::{FigureFormat, PaintError, PaintOptions, Painter, Theme};

use crate::decks::{self, themed};

/// A frame's width and height, and its pixels.
fn frame(options: &PaintOptions) -> Result<([u32; 2], Vec<[u8; 4]>), PaintError> {
    let file =
        Painter::new(&decks::subsets(decks::nfa()), options).frame(3).paint(FigureFormat::Png)?;
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut bytes).unwrap();
    Ok(([info.width, info.height], bytes.as_chunks().0.to_vec()))
}

#[test]
fn a_frame_is_full_hd_times_the_scale() {
    let mut options = PaintOptions::default();
    assert_eq!(frame(&options).unwrap().0, [1920, 1080]);
    options.scale = 0.5;
    assert_eq!(frame(&options).unwrap().0, [960, 540]);
    options.scale = 1000.0;
    assert!(frame(&options).unwrap_err().hint().contains("up to 4.3"));
}

#[test]
fn the_background_follows_the_theme_or_is_clear() {
    let mut options = themed(Theme::Dark);
    assert_eq!(frame(&options).unwrap().1[0], [0x15, 0x18, 0x1e, 255]);
    options.transparent = true;
    let pixels = frame(&options).unwrap().1;
    assert_eq!(pixels[0][3], 0);
    assert!(pixels.contains(&[0xec, 0xee, 0xf2, 255]), "there is no ink");
}

#[test]
fn the_print_theme_has_no_colour() {
    let is_grey = |&[red, green, blue, _]: &[u8; 4]| red == green && green == blue;
    assert!(frame(&themed(Theme::Print)).unwrap().1.iter().all(is_grey));
    assert!(!frame(&themed(Theme::Light)).unwrap().1.iter().all(is_grey));
}
