"""The cause of a wrong answer that no listed slip explains, found by changing one step of its derivation.

`recalculation` lays the arithmetic out. The modules of `mistakes` say what may go wrong in it, `candidates`
works out the answer that each change gives, and `guesses` pairs them. `ranking` decides which of them, if
any, explains what was typed. `search` and `formula_search` put these together, and `conventions`
knows the classroom's rounded units.
"""
