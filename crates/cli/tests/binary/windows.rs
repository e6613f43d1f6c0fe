//! What comes from Windows, or must work there.

use crate::support::{Desk, ENDS_IN_BB};

#[test]
#[cfg_attr(windows, ignore = "Windows cannot name these files")]
fn no_folder_is_one_that_windows_would_refuse_or_merge() {
    let names = ["c/con.fa", "c/a .fa", "c/a.fa", "c/a..fa", "c/a|b.fa", "c/a_b.fa"];
    let desk = Desk::with(&[]);
    for (count, name) in (1..).zip(names) {
        desk.write(name, &format!("regex: a^{count}\nshow: words"));
    }
    desk.ok("batch c -o out");
    let folders = ["con_", "a-fa", "a", "a-fa-2", "a_b-fa", "a_b"];
    for (count, folder) in (1..).zip(folders) {
        assert_eq!(desk.read(&format!("out/{folder}/words/answer.txt")).trim(), "a".repeat(count));
    }
    desk.ok("batch c -o out --check");
}

#[test]
fn a_fixture_may_name_files_with_backslashes() {
    let fixture = "from: parts\\m.fa\r\nshow: equiv parts\\m.fa\r\n";
    let desk = Desk::with(&[("c/a.fa", fixture), ("c/parts/m.fa", ENDS_IN_BB)]);
    desk.ok("batch c -o out");
    assert_eq!(desk.list("out/a"), ["equiv-m"]);
}

#[test]
fn what_powershell_saved_of_our_output_reads_back() {
    let desk = Desk::with(&[]);
    let misread = format!("\u{feff}{}", desk.ok("nfa a*").out.replace('ε', "╬╡"));
    let saved: Vec<u8> = misread.encode_utf16().flat_map(u16::to_le_bytes).collect();
    std::fs::write(desk.path("a.fa"), saved).unwrap();
    desk.ok("equiv a.fa a*");
}
