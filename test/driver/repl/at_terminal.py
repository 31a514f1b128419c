"""The REPL as someone at a terminal meets it. The variable LISPC names the compiler."""

import os
import tempfile
import unittest
from pathlib import Path

from terminal import Terminal

UP, LEFT = "\x1b[A", "\x1b[D"
CONTROL_A, CONTROL_C, CONTROL_D, CONTROL_R, BACKSPACE = "\x01", "\x03", "\x04", "\x12", "\x7f"


class AtTerminal(unittest.TestCase):
    def setUp(self) -> None:
        self.home = self.enterContext(tempfile.TemporaryDirectory())
        self.start("lisp")

    def start(self, dialect: str) -> None:
        self.terminal = Terminal([os.environ["LISPC"], "repl", "--dialect", dialect],
                                 {"HOME": self.home, "TERM": "xterm"}, self.home)
        self.addCleanup(self.terminal.close)
        # The carriage return tells a fresh prompt from one that an edit redraws.
        self.prompt = " " * 80 + f"\r{dialect}> "
        self.terminal.expect(self.prompt)

    def press(self, keys: str) -> str:
        """Returns all that shows before the next prompt."""
        self.terminal.type(keys)
        return self.terminal.expect(self.prompt)

    def check(self, keys: str, result: str) -> None:
        self.assertEqual(self.press(keys + "\r").splitlines()[-1], result)

    def test_editing(self) -> None:
        self.check(f"+ 1 29{BACKSPACE}){LEFT} 4{CONTROL_A}(", "7")
        self.check(f'(string-length "λé漢字{BACKSPACE}")', "3")

    def test_entry_of_several_lines(self) -> None:
        self.terminal.type("(list 1\r")
        self.terminal.expect("..... ")
        self.check('\t"a\rb")', '(1 "a\\nb")')
        self.check(UP, '(1 "a\\nb")')

    def test_history_outlives_the_session(self) -> None:
        self.check("(* 6 7)", "42")
        self.check("(* 2 4)", "8")
        self.check(UP + UP, "42")
        self.terminal.type("(exit 3)\r")
        self.assertEqual(self.terminal.wait_for_exit(), 3)
        self.assertTrue(Path(self.home, ".local/state/lispc/lisp.history").exists())
        self.start("lisp")
        self.check(f"{CONTROL_R}2 4", "8")

    def test_completion(self) -> None:
        self.press("(define größe-one 1) (define größe-two 2)\r")
        self.terminal.type("(exact->in\t gr\t\t")
        self.assertIn("größe-one", self.terminal.expect("größe-two"))
        self.check("t\t)", "2.0")

    def test_completion_of_commands_and_files(self) -> None:
        Path(self.home, "answers.lisp").write_text('(print "loaded")')
        self.check(":lo\t ans\t", "loaded")

    def test_completion_in_dialects(self) -> None:
        self.start("lispxs")
        self.press("(defm\t twice (x) (cons '+ (cons x (cons x nil))))\r")
        self.check("(tw\t 21)", "42")
        self.start("liscript")
        self.check('(() parseF\t "2.5")', "2.5")
        self.check("(i\tf tr\t 1 2)", "1")

    def test_error_keeps_definitions(self) -> None:
        self.press("(define kept 5)\r")
        self.assertIn("error: car: expected a pair, got 5", self.press("(car kept)\r"))
        self.check("kept", "5")
        self.terminal.type(CONTROL_D)
        self.assertEqual(self.terminal.wait_for_exit(), 0)

    def test_control_c_abandons_an_entry(self) -> None:
        self.terminal.type("(list 1\r")
        self.terminal.expect("..... ")
        self.press("2" + CONTROL_C)
        self.check("(+ 1 2)", "3")

    def test_control_c_stops_evaluation(self) -> None:
        self.press("(define kept 5) (define (spin) (print (* 111 3)) (let loop () (loop)))\r")
        self.press("(defmacro endless () (spin))\r")
        for entry in ["(guard (error (#t 'caught)) (spin))", "(endless)"]:
            self.terminal.type(entry + "\r")
            self.terminal.expect("333\n")
            self.assertIn("interrupted", self.press(CONTROL_C))
            self.check("kept", "5")

    def test_entries_read_the_terminal(self) -> None:
        self.press("(define (ask) (display (* 111 3)) (read-line))\r")
        for keys, answer in [(CONTROL_D, "eof"), (CONTROL_C, "interrupted"), ("Ada\r", '"Ada"')]:
            self.terminal.type("(ask)\r")
            self.terminal.expect("333")
            self.terminal.wait_until_blocked()
            self.assertIn(answer, self.press(keys))

    def test_control_c_stops_the_compiler(self) -> None:
        self.press("(defmacro endless () (print (* 111 3)) (let loop () (loop)))\r")
        self.terminal.type(":llvm (endless)\r")
        self.terminal.expect("333\n")
        self.assertIn("the compiler was stopped", self.press(CONTROL_C))
        self.check("(+ 1 2)", "3")


if __name__ == "__main__":
    unittest.main()
