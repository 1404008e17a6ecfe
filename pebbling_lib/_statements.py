"""The paper's 40 numbered statements: what each is called, and what it is about."""

STATEMENTS = {
    "2.1": ("Theorem", "Trees, by path partitions"),
    "2.2": ("Proposition", "The cost of a pebble in a tree"),
    "2.3": ("Proposition", "Cycles"),
    "2.4": ("Theorem", "The radius bound"),
    "2.5": ("Theorem", "n + 7t − 6 for diameter two"),
    "2.6": ("Theorem", "n + 7t − 6 for radius two"),
    "2.7": ("Theorem", "π + 4t − 4 for diameter two"),
    "2.8": ("Lemma", "Piles are small and far away"),
    "2.9": ("Lemma", "Middle vertices are empty"),
    "2.10": ("Lemma", "Middle vertices are distinct"),
    "2.11": ("Lemma", "Resolving a star"),
    "2.12": ("Theorem", "n + 1 for diameter two"),
    "2.13": ("Corollary", "n + 4t − 3 for diameter two"),
    "2.14": ("Proposition", "A complete graph less an edge"),
    "2.15": ("Theorem", "Placing pebbles in linear time"),
    "2.16": ("Theorem", "Telling n from n + 1"),
    "2.17": ("Theorem", "1.5n + 2 for diameter three"),
    "2.18": ("Theorem", "A lower bound for any diameter"),
    "2.19": ("Conjecture", "A matching upper bound"),
    "2.20": ("Proposition", "The graphs G(n, d)"),
    "2.21": ("Conjecture", "G(n, d) is extremal"),
    "3.1": ("Conjecture", "Stacked targets are the hardest"),
    "3.2": ("Lemma", "One cheap pebble, one more target"),
    "3.3": ("Lemma", "Cheap pebbles, all targets"),
    "3.4": ("Theorem", "Targets when π = 2^diam"),
    "3.5": ("Theorem", "Targets on trees and cycles"),
    "3.6": ("Conjecture", "Each step in t adds at most 2^diam"),
    "3.7": ("Conjecture", "The same, on average"),
    "3.8": ("Conjecture", "1.5n + 8t − 6 for diameter three"),
    "3.9": ("Conjecture", "A bound for any diameter and t"),
    "3.10": ("Lemma", "At least 2^diam for each pebble"),
    "3.11": ("Theorem", "Late steps add at most 2^diam"),
    "3.12": ("Theorem", "The fractional number is 2^diam"),
    "3.13": ("Fact", "The limit is a linear programme"),
    "3.14": ("Corollary", "The limit is a continuous optimum"),
    "3.15": ("Lemma", "Weight decides continuous pebbling"),
    "3.16": ("Lemma", "Symmetry makes weights equal"),
    "3.17": ("Lemma", "More weight means more pebbles"),
    "3.18": ("Theorem", "Uniform is optimal under symmetry"),
    "3.19": ("Corollary", "Cubes, complete graphs and cycles"),
}


def full_name(statement: str) -> str:
    """Return "Theorem 2.1" for "2.1". A result from outside the paper is its own name."""
    return f"{STATEMENTS[statement][0]} {statement}" if statement in STATEMENTS else statement
