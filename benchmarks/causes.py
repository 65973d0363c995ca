"""How often the cause of a wrong answer is named, how often a random number is, and what the search costs.

    python -m benchmarks.causes [--list]

`mistakes.tsv` holds model-written mistakes. Its `true_codes` are the codes that a model judged to tell the
cause truly, on reading the messages. `--list` prints the rows that now get none of them.
The exit status is 1 if a target is missed.
"""

import argparse
import csv
import math
import random
import statistics
import sys
import time
from collections import Counter
from pathlib import Path

from grader import Bank
from grader.quantities.printing import format_quantity

BANK = Bank.builtin()
TARGETS = {"1": ("Single mistakes", 0.8), "2": ("Two mistakes together", 0.5)}
MOST_FALSE_NAMES = 0.08


def written_mistakes(listing):
    with Path(__file__).with_name("mistakes.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    counts = Counter()
    for row in rows:
        variant = BANK[row["problem"]].variant(int(row["seed"]))
        result = variant.grade({row["part"]: row["typed"]}, "pt-BR").parts[row["part"]]
        is_true = bool(row["true_codes"]) and set(row["true_codes"].split()) <= set(result.slips)
        counts[row["count"], "true" if is_true else "other" if result.slips else "none"] += 1
        if listing and not is_true:
            print(f"{row['problem']} {row['part']} {row['typed']}: {row['cause']}\n    {result.message}")
    met = True
    for count, (words, target) in TARGETS.items():
        true, other, none = (counts[count, kind] for kind in ("true", "other", "none"))
        share = true / (true + other + none)
        print(f"{words}: {share:.1%} true (target {target:.0%}): {true} true, {other} other, {none} unnamed")
        met &= share >= target
    return met


def random_numbers():
    chance, met = random.Random(1), True
    variants = [problem.variant(seed) for problem in BANK.values() for seed in range(2)]
    for reach in (2, 10):
        for figures in (3, 4):
            named = []
            for variant in variants:
                for part in variant.instance.problem.number_parts * 4:
                    factor = math.exp(chance.choice([-1, 1]) * chance.uniform(0.02, math.log(reach)))
                    value = factor * variant.instance.expected[part.id].value
                    typed = format_quantity(value, part.unit, "en", figures)
                    named.append(bool(variant.judge(part.id, typed, locale="en").slips))
            share = sum(named) / len(named)
            print(f"Random, {figures} figures, within a factor of {reach}: {share:.1%} of {len(named)} named")
            met &= share <= MOST_FALSE_NAMES
    return met


def cost():
    """Each variant is new to the search, and is restored from its record as the service restores it."""
    times = {"A right answer": [], "The first unexplained answer to a part": [], "A later one": []}
    for problem in BANK.values():
        record = problem.variant(100).record()
        for part in problem.definition.number_parts:
            variant = problem.restore(record)
            for kind, factor in zip(times, (1, 1.37, 0.713), strict=True):
                typed = format_quantity(factor * variant.instance.expected[part.id].value, part.unit, "en", 4)
                start = time.process_time()
                variant.describe(part.id, variant.judge(part.id, typed, locale="en"), "en")
                times[kind].append(time.process_time() - start)
    right = statistics.median(times["A right answer"])
    for kind, seconds in times.items():
        median = statistics.median(seconds)
        print(f"{kind}: median {median * 1e3:.1f} ms, or {median / right:.0f} right answers")


def main():
    parser = argparse.ArgumentParser(description="Measure the naming of mistakes.")
    parser.add_argument("--list", action="store_true", help="print the mistakes that get no true cause")
    met = [written_mistakes(parser.parse_args().list), random_numbers()]
    cost()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
