//! Assignments: questions against folders and the archives of learning platforms.

use std::fs;
use std::io::{Cursor, Read, Write};

use serde_json::{Value, json};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::support::{Desk, EVEN_ONES};

const ALL_ACCEPT: &str = "start: e\naccept: e o\ne -> e: 0\ne -> o: 1\no -> o: 0\no -> e: 1\n";

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Two questions in `hw`, and these files in `all.zip`.
fn course(files: &[(&str, &[u8])]) -> Desk {
    let first = format!("question: An even number of ones.\npoints: 4\nrequire: dfa\n{EVEN_ONES}");
    let desk = Desk::with(&[
        ("hw/q1.fa", &first),
        ("hw/q2.fa", "regex: (0|1)*0011"),
        ("hw/README.md", "# Week 1\n\nDue on Monday."),
    ]);
    fs::write(desk.path("all.zip"), zip(files)).unwrap();
    desk
}

fn totals(grades: &Value) -> Vec<(&str, f64)> {
    let students = grades["students"].as_array().unwrap().iter();
    students.map(|row| (row["student"].as_str().unwrap(), row["total"].as_f64().unwrap())).collect()
}

#[test]
fn canvas_gives_a_row_for_each_student_and_drops_nothing() {
    let desk = course(&[
        ("studenta_101_9001_Q1.fa", b"regex: 0"),
        ("studenta_101_9002_Q1-1.fa", EVEN_ONES.as_bytes()),
        ("studenta_101_9003_q1.png", b"\x89PNG"),
        ("studenta_101_text.html", b"<h1>Week 1</h1><p>q2: (0|1)<sup>*</sup>0011</p>"),
        (
            "studentb_LATE_102_9004_work.zip",
            &zip(&[("work/q2.txt", b"(0|1)*0011"), ("work/notes.txt", b"?")]),
        ),
        ("__MACOSX/._studenta_101_9001_Q1.fa", b""),
    ]);
    let ran = desk.ok("grade hw all.zip --to csv");
    assert_eq!(
        ran.out,
        "\"student\",\"q1\",\"q2\",\"total\"\n\"studenta\",4,1,5\n\"studentb\",0,1,1\n"
    );
    ran.says("work.zip/work/notes.txt").says("q1 of studentb");
    let notes = desk.ok("grade hw all.zip --to csv --feedback").out;
    assert!(
        notes.contains("the later submission studenta_101_9002_Q1-1.fa counts")
            && notes.contains("late")
    );
    assert_eq!(desk.list(""), ["all.zip", "hw"]);

    let picked = desk.ok("grade hw/q2.fa all.zip --only Q2* --to json").json();
    assert_eq!(picked["submissions"].as_array().unwrap().len(), 1);
    assert_eq!(picked["submissions"][0]["score"], 1.0);
}

#[test]
fn gradescope_is_read_and_written() {
    let roster = b"submission_1:\n  :submitters:\n  - :name: Student A\n    :sid: '7'\n";
    let desk = course(&[
        ("export/submission_metadata.yml", roster),
        ("export/submission_1/q1.fa", ALL_ACCEPT.as_bytes()),
    ]);
    let grades = desk.ok("grade hw all.zip --to json").json();
    assert_eq!((totals(&grades)[0].0, &grades["unmatched"]), ("Student A", &json!([])));

    desk.write("submission/part 1/q1.fa", ALL_ACCEPT);
    desk.write("submission/my_q2.txt", "(0|1)*0011");
    let results = desk.ok("grade hw submission --to gradescope").json();
    let [slip, right] = &results["tests"].as_array().unwrap()[..] else { panic!("{results}") };
    assert_eq!(
        (&slip["status"], &slip["max_score"], &right["status"]),
        (&json!("failed"), &json!(4.0), &json!("passed"))
    );
    assert!((2.0..4.0).contains(&slip["score"].as_f64().unwrap()));
    assert!(slip["output"].as_str().unwrap().contains("accepts 1, but should reject"));
}

#[test]
fn students_are_folders_inside_any_wrapper_or_prefixes() {
    let right = EVEN_ONES.as_bytes();
    let desk = course(&[
        ("week/b/q1.fa", right),
        ("week/a/deep/q1 (1).fa", right),
        ("week/c_q1.fa", right),
    ]);
    assert_eq!(
        totals(&desk.ok("grade hw all.zip --to json").json()),
        [("a", 4.0), ("b", 4.0), ("c", 4.0)]
    );
}

#[test]
fn a_bad_archive_costs_only_its_own_row() {
    let nested = (0..3).fold(b"0011".to_vec(), |inner, _| zip(&[("inner.zip", &inner)]));
    let desk = course(&[
        ("bomb.fa", &vec![b' '; 17 << 20]),
        ("broken.zip", b"PK"),
        ("deep.zip", &nested),
        ("../../outside.txt", b"(0|1)*0011"),
    ]);
    let table = desk.ok("grade hw/q2.fa all.zip").says("4 submissions: 1 right").out.clone();
    for reason in ["16 MiB", "cannot be read", "nested deeper"] {
        assert!(table.contains(reason), "{table}");
    }
    desk.write("cut.zip", "PK");
    desk.ends(2, "grade hw cut.zip").says("the archive cannot be read");
}

#[test]
fn a_workbook_keeps_words_as_text_and_points_as_numbers() {
    let desk = course(&[("x;=1+1;é.txt", b"(0|1)*00011")]);
    desk.ok("grade hw/q2.fa all.zip -o marks.xlsx -o marks.csv --feedback");
    assert!(desk.read("marks.csv").contains("\n\"x;=1+1;é.txt\",\"wrong\",,\"0011\",7,0."));
    let mut workbook = ZipArchive::new(fs::File::open(desk.path("marks.xlsx")).unwrap()).unwrap();
    let mut part = |name| {
        let mut text = String::new();
        workbook.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    assert!(part("xl/sharedStrings.xml").contains("<t>0011</t>"));
    assert!(part("xl/worksheets/sheet1.xml").contains("<c r=\"E2\"><v>7</v></c>"));
}

#[test]
fn a_questions_terms_are_checked_and_enforced() {
    let wasteful = "start: a\naccept: a, b\na -> b: 0\nb -> a: 0\n";
    let desk = Desk::with(&[
        ("q.fa", "regex: 0*\nmax-size: 1"),
        ("bad.fa", "regex: 0*\npoints: many"),
        ("s/q.fa", wasteful),
    ]);
    let row = desk.ok("grade q.fa s --to json").json()["submissions"][0].clone();
    assert_eq!((&row["verdict"], &row["score"]), (&json!("wrong"), &json!(0.5)));
    desk.write("q.fa", &format!("{wasteful}show: minimize\nmax-size: 1"));
    assert_eq!(desk.ok("grade q.fa s --to json").json()["submissions"][0]["score"], 0.0);
    desk.ends(2, "grade bad.fa s").says("bad.fa:2");
}

#[test]
fn homework_goes_the_whole_way() {
    let desk = Desk::with(&[("class.txt", "Student Á\r\nStudent B\r\nStudent C\r\n")]);
    for kind in ["design", "minimize", "words"] {
        desk.ok(&format!("exercise {kind} --seed 5 --level easy --students class.txt -o hw"));
    }
    assert_eq!(desk.list("hw/Student B"), ["design1.fa", "minimize1.fa", "words1.fa"]);
    assert_ne!(desk.read("hw/Student B/design1.fa"), desk.read("hw/Student C/design1.fa"));

    desk.ok("sheet hw -o sheet.html -o sheet.pdf");
    desk.ok("sheet hw --solutions -o solutions.html");
    let [sheet, solutions] = ["sheet.html", "solutions.html"].map(|name| desk.read(name));
    // The automata to minimise and to run are drawn, and the DFA to design is not.
    assert_eq!((sheet.matches("<h1>").count(), sheet.matches("<img").count()), (3, 6));
    assert_eq!(solutions.matches("<img").count(), 15);
    assert!(desk.read("sheet.pdf").starts_with("%PDF"));

    let solve = |student: &str, question: &str| {
        desk.pipe(&desk.read(&format!("hw/{student}/{question}.fa")), "minimize - --names numbers")
            .out
    };
    let words = desk.read("hw/Student Á/words1.fa");
    let words = words.lines().find_map(|line| line.strip_prefix("accepts:")).unwrap();
    let design = solve("Student B", "design1");
    let last_target = design.rfind("-> q").unwrap() + "-> q".len();
    let mut slip = design.clone();
    slip.replace_range(
        last_target..=last_target,
        if design[last_target..].starts_with('0') { "1" } else { "0" },
    );
    let moodle = zip(&[
        ("Student Á_11_assignsubmission_file/Design1.fa", solve("Student Á", "design1").as_bytes()),
        (
            "Student Á_11_assignsubmission_file/minimize1.fa",
            solve("Student Á", "minimize1").as_bytes(),
        ),
        (
            "Student Á_11_assignsubmission_onlinetext/onlinetext.html",
            format!("<p>words1: {words}</p>").as_bytes(),
        ),
        ("Student B_12_assignsubmission_file/design1.fa", slip.as_bytes()),
        (
            "Student B_12_assignsubmission_file/minimize1.fa",
            desk.read("hw/Student B/minimize1.fa").as_bytes(),
        ),
    ]);
    fs::write(desk.path("moodle.zip"), moodle).unwrap();
    let grades = desk.ok("grade hw moodle.zip --to json -o back/ -o marks.xlsx").json();
    let [("Student B", slipped), ("Student C", 0.0), ("Student Á", 3.0)] = totals(&grades)[..]
    else {
        panic!("{grades}")
    };
    assert!((0.5..1.0).contains(&slipped));

    let page = desk.read("back/Student B.html");
    assert!(
        page.contains("<img")
            && page.contains("<li>Let the move from")
            && !page.contains("Student C")
    );
    assert!(page.contains("too large") && page.contains("Its name must end in words1"));
}

#[test]
fn a_seed_gives_the_same_question_and_none_is_overwritten() {
    let desk = Desk::with(&[]);
    let question = "question: Construct an NFA for this regular expression.\nrequire: nfa\nshow: nfa\n\nalphabet: a, b\nregex: (aaa(b|a))*b*\n";
    assert_eq!(desk.ok("exercise nfa --seed 1").out, question);
    for line in [
        "exercise nfa --seed 1 -o hw",
        "exercise nfa --seed 1 -o hw",
        "exercise nfa --seed 2 --count 2 -o hw",
    ] {
        desk.ok(line);
    }
    assert_eq!(desk.list("hw"), ["nfa1.fa", "nfa2.fa", "nfa3.fa"]);
    assert_eq!(desk.read("hw/nfa1.fa"), question);
}

/// A question of each kind in `hw`, with text that LaTeX and HTML would take for markup.
fn every_kind(language: &str) -> Desk {
    let own = "title: 50% & <b>\nquestion: \"Give a DFA for $a*b$ \\\\end{document} #1\"\nrequire: dfa\nregex: a*b";
    let desk = Desk::with(&[
        ("hw/automata.toml", &format!("language = '{language}'")),
        ("hw/own.fa", own),
    ]);
    for kind in ["nfa", "dfa", "minimize", "regex", "design", "words"] {
        desk.ok(&format!("exercise {kind} --level easy -o hw"));
    }
    desk
}

#[test]
fn sheets_and_feedback_are_in_the_courses_language() {
    for (language, heading, edit) in [
        ("de", "Aufgabe 7", "Stern"),
        ("es", "Ejercicio 7", "estrella"),
        ("fr", "Exercice 7", "étoile"),
        ("pt", "Questão 7", "estrela"),
    ] {
        let desk = every_kind(language);
        desk.ok("sheet hw --solutions -o s.html");
        let page = desk.read("s.html");
        assert!(
            page.contains(heading)
                && page.contains("50% &amp; &lt;b&gt;")
                && !page.contains(" the "),
            "{language}"
        );
        assert!(desk.ok("repair hw/own.fa ab").out.contains(edit));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_sheet_compiles_with_latex() {
    let desk = every_kind("es");
    desk.ok("sheet hw --solutions -o s.tex");
    let mut latex = std::process::Command::new("pdflatex");
    let ran = latex
        .args(["-halt-on-error", "-interaction=nonstopmode", "s.tex"])
        .current_dir(desk.path(""))
        .output()
        .unwrap();
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stdout));
}
