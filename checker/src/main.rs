//! `pailfit-checker FILE`: the exit status is 0 only if the certificate proves its claim.

fn main() {
    let verdict = match &std::env::args_os().collect::<Vec<_>>()[..] {
        [_, path] => pailfit_checker::verify_file(path.as_ref()),
        _ => Err("give one file: pailfit-checker FILE".to_owned()),
    };
    match &verdict {
        Ok(proven) => println!("{proven}"),
        Err(refusal) => eprintln!("error: {refusal}"),
    }
    std::process::exit(if verdict.is_ok() { 0 } else { 2 });
}
