//! Grids of known functions, the paper's cases, and the real data.

use std::f64::consts::PI;
use std::path::{Path, PathBuf};

/// The indices of entry `index` of a dense array; absent axes get 0.
pub fn indices(size: &[usize], mut index: usize) -> [usize; 3] {
    let mut node = [0; 3];
    for (a, &n) in size.iter().enumerate() {
        (node[a], index) = (index % n, index / n);
    }
    node
}

/// `value` at the indices of every node, first index fastest.
pub fn tabulate<T>(size: &[usize], mut value: impl FnMut([f64; 3]) -> T) -> Vec<T> {
    (0..size.iter().product()).map(|index| value(indices(size, index).map(|i| i as f64))).collect()
}

/// `value` at the cell centres of the paper's cube.
pub fn on_cube<T>(n: usize, value: impl Fn([f64; 3]) -> T) -> Vec<T> {
    tabulate(&[n; 3], |node| value(node.map(|i| (i + 0.5) / n as f64 - 0.5)))
}

pub fn norm(vector: [f64; 3]) -> f64 {
    vector.iter().map(|x| x * x).sum::<f64>().sqrt()
}

pub fn apart(a: [f64; 3], b: [f64; 3]) -> f64 {
    norm([0, 1, 2].map(|i| a[i] - b[i]))
}

pub fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    (0..3).map(|i| a[i] * b[i]).sum()
}

/// The largest value, which is NaN if any is. There must be some.
pub fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.reduce(|most, value| if value > most || value.is_nan() { value } else { most }).unwrap()
}

pub fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

pub fn paper_speed(case: usize, [x, y, z]: [f64; 3]) -> f64 {
    let waves = |k: f64| (k * PI * x).sin() * (k * PI * y).sin() * (k * PI * z).sin();
    let (radius, off_axis) = (norm([x, y, z]), x.hypot(y));
    let shell = |(inner, hole, side): (f64, f64, f64)| {
        inner < radius && radius < inner + 1.0 / 24.0 && !(off_axis < hole && z * side > 0.0)
    };
    let shells = [(0.15, 0.05, -1.0), (0.25, 0.1, 1.0), (0.35, 0.1, -1.0), (0.45, 0.1, 1.0)];
    match case {
        1 => 1.0,
        2 => 1.0 + 0.5 * waves(20.0),
        3 => 1.0 - 0.99 * waves(2.0),
        _ => f64::from(u8::from(!shells.into_iter().any(shell))),
    }
}

/// An independent solver's times on the Marmousi model, from a source on node (0, 680).
pub const MARMOUSI_TIMES: [(usize, usize, f64); 5] = [
    (0, 0, 3.9413189100850623),
    (0, 1360, 3.8188307250528823),
    (280, 0, 2.9667613527044363),
    (280, 680, 1.466608861089672),
    (280, 1360, 3.0115171748010057),
];

/// Straight to the stream: the test runner hides what a passing test prints.
pub fn skip(reason: &str) {
    let notice = format!("skipped: {reason}\n");
    std::io::Write::write_all(&mut std::io::stderr(), notice.as_bytes()).unwrap();
}

/// The path of a file of real data, or `None`, with a notice, if it is absent.
pub fn data_file(name: &str) -> Option<PathBuf> {
    let default = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data");
    let path = std::env::var_os("BLOCKFMM_DATA").map_or(default, PathBuf::from).join(name);
    if !path.exists() {
        skip(&format!("{name} is not in BLOCKFMM_DATA"));
    }
    path.exists().then_some(path)
}

pub fn data(name: &str) -> Option<Vec<f64>> {
    let bytes = std::fs::read(data_file(name)?).unwrap();
    Some(bytes.chunks(4).map(|word| f32::from_le_bytes(word.try_into().unwrap()).into()).collect())
}
