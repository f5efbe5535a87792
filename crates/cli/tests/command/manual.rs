use dotglass_sim::Module;

const PAGE: &str = include_str!("../../../../docs/simulator.md");

#[test]
fn the_example_is_the_test_that_runs_here() {
    assert!(PAGE.contains(include_str!("screen.rs")));
}

#[test]
fn the_trace_breaks_no_rule_and_lights_the_glass() {
    let (_, rest) = PAGE.split_once("```text").unwrap();
    let (trace, _) = rest.split_once("```").unwrap();
    let module = Module::named("htm-oled096").unwrap();
    let outcome = dotglass_sim::replay(&trace.parse().unwrap(), &module);
    assert_eq!((outcome.violations, outcome.blank), (vec![], None));
}
