"""The parts of benchmarks.quiz: light browsers, the students who use them, an LMS, a meter and the checks."""
