//! The examples, built as a user would build a copy of them. Each checks its own result.

use crate::inputs::data_file;
use crate::mpi::open_mpi;
use crate::tools::*;
use std::fs;
use std::process::Command;

fn draws(scratch: &Scratch, command: &mut Command, name: &str) -> String {
    let (printed, path) = (command.succeeds(), scratch.join(&format!("{name}.png")));
    let picture = fs::read(&path).unwrap();
    assert!(
        picture.starts_with(b"\x89PNG") && picture.ends_with(b"IEND\xae\x42\x60\x82"),
        "{name}"
    );
    fs::remove_file(path).unwrap();
    printed
}

/// The speeds as float32 and float64, in both byte orders, raw and in Fortran's records. The first
/// is raw little-endian float32.
fn layouts(speeds: &[f32]) -> Vec<Vec<u8>> {
    let mut files = Vec::new();
    for (double, big) in [(false, false), (false, true), (true, false), (true, true)] {
        let ordered =
            |bytes: &[u8]| if big { bytes.iter().rev().copied().collect() } else { bytes.to_vec() };
        let number = |&speed: &f32| match double {
            true => ordered(&f64::from(speed).to_le_bytes()),
            false => ordered(&speed.to_le_bytes()),
        };
        let raw: Vec<u8> = speeds.iter().flat_map(number).collect();
        files.push(raw.clone());
        for (marker, length) in [4, 8].into_iter().flat_map(|m| [raw.len(), 16, 8].map(|l| (m, l)))
        {
            let record = |data: &[u8]| {
                let marker = ordered(&data.len().to_le_bytes()[..marker]);
                [&marker, data, &marker].concat()
            };
            files.push(raw.chunks(length).flat_map(record).collect());
        }
    }
    files
}

fn reads_stl_files(scratch: &Scratch, example: impl Fn() -> Command) {
    // Each ring holds 2π² · 0.35².
    let printed = draws(scratch, &mut example(), "stl_distance");
    let volume = printed.split("volume inside").nth(1).unwrap().split_whitespace().next().unwrap();
    assert!((volume.parse::<f64>().unwrap() - 4.836).abs() < 0.05, "{printed}");

    let (o, x, y, z) = ([0f32; 3], [2.5, 0.0, 0.0], [0.0, 2.5, 0.0], [0.0, 0.0, -1e-1]);
    let triangles = [[o, x, y], [o, z, x], [o, y, z], [x, z, y]];
    let record = |corners: &[[f32; 3]; 3]| {
        [
            vec![0; 12],
            corners.as_flattened().iter().flat_map(|x| x.to_le_bytes()).collect(),
            vec![0; 2],
        ]
        .concat()
    };
    let binary = |header: &str| {
        [
            format!("{header:80}").into_bytes(),
            vec![4, 0, 0, 0],
            triangles.iter().flat_map(record).collect(),
        ]
        .concat()
    };
    let solid = |name: &str, triangles: &[[[f32; 3]; 3]]| {
        let vertex = |[x, y, z]: [f32; 3]| format!("   vertex {x:e} {y} {z:?}\n");
        let facet = |corners: &[[f32; 3]; 3]| {
            format!(
                " facet normal 0 0 0\n  outer loop\n{}  endloop\n endfacet\n",
                corners.map(vertex).concat()
            )
        };
        format!(
            "solid {name}\n{}endsolid {name}\n",
            triangles.iter().map(facet).collect::<String>()
        )
    };
    let text = solid("a facet of Möbius", &triangles);
    let run = |bytes: &[u8]| {
        fs::write(scratch.join("body.stl"), bytes).unwrap();
        let mut command = example();
        command.args(["body.stl", "20"]);
        command
    };
    let result = |bytes: &[u8]| {
        assert!(run(bytes).succeeds().starts_with("4 triangles"));
        fs::read(scratch.join("stl_distance.vtk")).unwrap()
    };
    assert!(result(&binary("")) == result(&binary("solid part\n facet normal")));
    let expected = result(text.as_bytes());
    for variant in [
        text.to_uppercase(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "\t"),
        text.replace('.', ","),
        text.replace("normal 0 0 0", "normal nan -nan 1.#QNAN"),
        format!("\u{feff}{}", text.trim_end()),
        text.replacen('\n', "\0\0\0\0\n", 1),
        text.replace(" facet normal", " color 0.5 0 1\n facet normal"),
        text[..text.rfind("endsolid").unwrap()].into(),
        solid("", &triangles[..1]) + "\n" + &solid("empty", &[]) + &solid("two", &triangles[1..]),
    ] {
        assert!(result(variant.as_bytes()) == expected, "{variant}");
    }
    let wide: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(result(&wide) == expected);
    for end in [30, 100, 170] {
        run(&text.as_bytes()[..end]).fails_with("truncated");
    }
    for end in [83, 84, 200, 283] {
        run(&binary("solid")[..end]).fails_with("truncated");
    }
    run(b"").fails_with("is empty");
    run(b"ply\nformat ascii").fails_with("is no STL file");
    run(text.replacen("2.5e0", "2.5x", 1).as_bytes()).fails_with("\"2.5x\" in line 5");
    example().args(["body.stl", "many"]).fails_with("NODES is \"many\"");
}

#[test]
fn the_c_and_cpp_examples_pass_and_draw() {
    let scratch = Scratch::new();
    let build = scratch.cmake(&repository("c_examples"), &[&prefix_option()]);
    for name in ["channel_wall_distance", "moving_front"] {
        draws(&scratch, &mut scratch.command(build.join(name)), name);
    }
}

#[test]
#[ignore = "slow"]
fn a_level_of_a_p4est_forest_has_one_result_on_any_ranks() {
    let (scratch, [c, _]) = (Scratch::new(), open_mpi().cmake_options());
    let program =
        scratch.cmake(&repository("c_examples"), &[&prefix_option(), &c]).join("forest_level");
    let printed = [1, 3, 7].map(|ranks| open_mpi().launch(&scratch, ranks, &program).succeeds());
    assert!(
        printed[0].contains("boxes") && printed.iter().all(|line| *line == printed[0]),
        "{printed:?}"
    );
}

#[test]
fn the_fortran_examples_pass_and_draw() {
    let (scratch, [c, fortran]) = (Scratch::new(), open_mpi().cmake_options());
    let build = scratch.cmake(&repository("fortran/examples"), &[&prefix_option(), &c, &fortran]);
    let example = |name: &str| scratch.command(build.join(name));

    let printed = draws(&scratch, &mut example("demo"), "demo");
    assert!(
        printed.contains("redistance") && printed.contains("triangles") && !printed.contains('\r'),
        "{printed}"
    );
    assert!(fs::metadata(scratch.join("demo.vtk")).unwrap().len() > 4 * 192 * 192 * 192);
    draws(&scratch, &mut example("rays"), "rays");
    draws(&scratch, &mut example("plic_distance"), "plic_distance");
    draws(&scratch, &mut example("two_levels"), "two_levels");
    draws(&scratch, &mut example("frank_disc"), "frank_disc");
    reads_stl_files(&scratch, || example("stl_distance"));
    let serial = draws(&scratch, &mut example("vortex_drop"), "vortex_drop");
    let mut launch = open_mpi().launch(&scratch, 3, &build.join("vortex_drop_mpi"));
    assert!(
        draws(&scratch, &mut launch, "vortex_drop_mpi").contains(serial.lines().last().unwrap())
    );
    let walls = open_mpi().launch(&scratch, 3, &build.join("wall_distance_mpi")).succeeds();
    assert!(walls.contains("the distance errs by"));

    fs::write(scratch.join("speed.f32"), 2f32.to_le_bytes().repeat(12)).unwrap();
    let solve_file = |arguments: &str| {
        let mut command = example("solve_file");
        command.args(arguments.split_whitespace());
        command
    };
    solve_file("speed.f32 4x3 1,0.5 0,0 time.f64").succeeds();
    assert_eq!(fs::read(scratch.join("time.f64")).unwrap()[24..32], 1.5f64.to_le_bytes());
    // The bytes of 2.0 are a valid speed in either order.
    for speeds in [[2.0; 12], [1500.0, 0.0, 0.25, 3e8, 2.0, 2.0, 340.0, 1.0, 1.0, 2.0, 7.0, 9.0]] {
        let mut results = Vec::new();
        for bytes in layouts(&speeds) {
            fs::write(scratch.join("any"), bytes).unwrap();
            solve_file("any 4x3 1 0,0 time.f64").succeeds();
            results.push(fs::read(scratch.join("time.f64")).unwrap());
        }
        assert!(results.len() == 28 && results.iter().all(|times| *times == results[0]));
    }
    solve_file("").fails_with("usage");
    solve_file("absent.f32 4x3 1 0,0").fails_with("there is no file \"absent.f32\"");
    solve_file("speed.f32 4x4 1 0,0").fails_with("has 48 bytes, but 4x4 values of float32 need 64");
    solve_file("speed.f32 4xthree 1 0,0").fails_with("not a list of numbers");
    solve_file("speed.f32 4x3 1 9,0").fails_with("outside the grid");

    let Some(marmousi) = data_file("marmousi_281x1361.f32") else { return };
    draws(&scratch, example("rays").arg(&marmousi), "rays");
    let speeds = crate::inputs::data("marmousi_281x1361.f32").unwrap();
    // Each precision and byte order: raw, and as one record.
    let files = layouts(&speeds.iter().map(|&speed| speed as f32).collect::<Vec<_>>());
    for bytes in files.chunks(7).flat_map(|files| &files[..2]) {
        fs::write(scratch.join("model"), bytes).unwrap();
        solve_file("model 281x1361 12.5 0,8500 time.f64").succeeds();
        let times = fs::read(scratch.join("time.f64")).unwrap();
        for (i, j, expected) in crate::inputs::MARMOUSI_TIMES {
            let time = f64::from_le_bytes(times[8 * (i + 281 * j)..][..8].try_into().unwrap());
            assert!((time - expected).abs() < 1e-12, "{time} at ({i}, {j})");
        }
    }
}
