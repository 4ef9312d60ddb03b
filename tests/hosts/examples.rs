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

#[test]
fn the_c_and_cpp_examples_pass_and_draw() {
    let scratch = Scratch::new();
    let build = scratch.cmake(&repository("c_examples"), &[&prefix_option()]);
    for name in ["channel_wall_distance", "moving_front"] {
        draws(&scratch, &mut scratch.command(build.join(name)), name);
    }
}

#[test]
fn the_fortran_examples_pass_and_draw() {
    let (scratch, [c, fortran]) = (Scratch::new(), open_mpi().cmake_options());
    let build = scratch.cmake(&repository("fortran/examples"), &[&prefix_option(), &c, &fortran]);
    let example = |name: &str| scratch.command(build.join(name));

    let printed = draws(&scratch, &mut example("demo"), "demo");
    assert!(printed.matches('%').count() > 20, "{printed}");
    assert!(fs::metadata(scratch.join("demo.vtk")).unwrap().len() > 4 * 192 * 192 * 192);
    draws(&scratch, &mut example("rays"), "rays");
    let serial = draws(&scratch, &mut example("vortex_drop"), "vortex_drop");
    let mut launch = open_mpi().launch(&scratch, 3, &build.join("vortex_drop_mpi"));
    assert!(
        draws(&scratch, &mut launch, "vortex_drop_mpi").contains(serial.lines().last().unwrap())
    );

    fs::write(scratch.join("speed.f32"), 2f32.to_le_bytes().repeat(12)).unwrap();
    let solve_file = |arguments: &str| {
        let mut command = example("solve_file");
        command.args(arguments.split_whitespace());
        command
    };
    solve_file("speed.f32 4x3 1,0.5 0,0 time.f64").succeeds();
    assert_eq!(fs::read(scratch.join("time.f64")).unwrap()[24..32], 1.5f64.to_le_bytes());
    solve_file("").fails_with("usage");
    solve_file("absent.f32 4x3 1 0,0").fails_with("there is no file \"absent.f32\"");
    solve_file("speed.f32 4x4 1 0,0").fails_with("has 48 bytes, but 4x4 values of float32 need 64");
    solve_file("speed.f32 4xthree 1 0,0").fails_with("not a list of numbers");
    solve_file("speed.f32 4x3 1 9,0").fails_with("outside the grid");

    let Some(marmousi) = data_file("marmousi_281x1361.f32") else { return };
    draws(&scratch, example("rays").arg(&marmousi), "rays");
    example("solve_file")
        .arg(&marmousi)
        .args(["281x1361", "12.5", "0,8500", "time.f64"])
        .succeeds();
    let times = fs::read(scratch.join("time.f64")).unwrap();
    for (i, j, expected) in crate::inputs::MARMOUSI_TIMES {
        let time = f64::from_le_bytes(times[8 * (i + 281 * j)..][..8].try_into().unwrap());
        assert!((time - expected).abs() < 1e-12, "{time} at ({i}, {j})");
    }
}
