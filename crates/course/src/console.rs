//! Undoing what Windows PowerShell does to our output.
//!
//! For `automata nfa a > a.fa` it reads UTF-8 in the console's code page, and saves that as UTF-16.
//! So `ε` arrives as `╬╡`, which would pass for a symbol.

/// The upper halves of code pages 437 and 850: the consoles of the Americas and of western Europe.
const CODE_PAGES: [&str; 2] = [
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
     └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
     └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}",
];

/// The bytes that the program wrote, if this file is such a misreading, and else the file.
pub(crate) fn restored(file: Vec<u8>) -> Vec<u8> {
    let Some(text) = file.strip_prefix(b"\xff\xfe") else { return file };
    let units = text.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
    let written = CODE_PAGES.into_iter().find_map(|page| {
        let bytes = units.clone().map(|unit| match u8::try_from(unit) {
            Ok(ascii @ ..0x80) => Some(ascii),
            _ => page
                .encode_utf16()
                .zip(0x80..=0xff)
                .find(|&(own, _)| own == unit)
                .map(|(_, byte)| byte),
        });
        // Text that someone meant is next to never valid UTF-8 after this.
        String::from_utf8(bytes.collect::<Option<_>>()?).ok().filter(|text| !text.is_ascii())
    });
    written.map_or(file, String::into_bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn saved(text: &str) -> Vec<u8> {
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
    }

    #[test]
    fn only_a_misreading_is_changed() {
        assert_eq!(restored(saved("Γêà -> q: ╬╡")), "∅ -> q: ε".as_bytes());
        assert_eq!(restored(saved("Ôêà -> q: ╬Á")), "∅ -> q: ε".as_bytes());
        for meant in ["p -> q: ε", "Σ = {é, ü}", "p │ q\n──┼──", "a"] {
            assert_eq!(restored(saved(meant)), saved(meant));
        }
    }
}
