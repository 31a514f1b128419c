"""The REPL as someone at a terminal meets it. The variable LISPC names the compiler."""

import os
import tempfile
import time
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

    def complete(self, keys: str, completion: str) -> None:
        """Waits after the tab, as a person does and a paste does not."""
        self.terminal.type(keys)
        self.terminal.expect(keys[-3:])
        self.terminal.type("\t")
        self.terminal.expect(completion)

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
        self.complete("(exact->in", "exact")
        self.complete(" grö", "ße-")
        self.terminal.type("\t")
        self.assertIn("größe-one", self.terminal.expect("größe-two"))
        self.complete("t", "wo")
        self.check(")", "2.0")

    def test_pasted_tabs_are_text(self) -> None:
        self.check("(let ((xc\t1))\r\t(list xc\t\t2))", "(1 2)")

    def test_tab_in_a_string_is_text(self) -> None:
        self.complete('(list "displ', "\x1b[25G")
        self.check('")', '("displ\\t")')

    def test_files_with_awkward_names(self) -> None:
        Path(self.home, "my file (1).lisp").write_text('(print "loaded")')
        for operand in ["my\t", "my file (1).lisp", '"my file (1).lisp"', "~/my\t"]:
            self.check(":load " + operand, "loaded")

    def test_sessions_share_the_history(self) -> None:
        first = self.terminal
        self.start("lisp")
        self.check("(* 6 7)", "42")
        self.terminal = first
        self.check("(* 2 4)", "8")
        self.start("lisp")
        self.check(UP + UP, "42")

    def test_completion_of_commands_and_files(self) -> None:
        Path(self.home, "answers.lisp").write_text('(print "loaded")')
        self.check(":lo\t ans\t", "loaded")

    def test_completion_in_dialects(self) -> None:
        self.start("lispxs")
        self.complete("(defm", "acro")
        self.press(" twice (x) (cons '+ (cons x (cons x nil))))\r")
        self.complete("(tw", "ice")
        self.check(" 21)", "42")
        self.start("liscript")
        self.complete("(() parseF", "loat")
        self.check(' "2.5")', "2.5")
        self.complete("(if tr", "ue")
        self.check(" 1 2)", "1")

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
        # Many times, since the signal may come at any instruction of the loop.
        for entry in ["(guard (error (#t 'caught)) (spin))", "(endless)"] * 10:
            self.terminal.type(entry + "\r")
            self.terminal.expect("333\n")
            self.assertIn("interrupted", self.press(CONTROL_C))
            self.check("kept", "5")

    def test_control_c_stops_a_long_built_in(self) -> None:
        self.press("(define (tree n) (if (= n 0) 0 (make-list 2 (tree (- n 1)))))\r")
        calls = ["(expt 3 kept-power (+ (expt 7 200000) 2))", "(write huge)"]
        self.press("(define kept-power (expt 5 200000)) (define huge (tree 60))\r")
        for call in calls:
            self.terminal.type(f"(dynamic-wind list (lambda () (print (* 111 3)) {call})"
                               " (lambda () (print (* 111 4))))\r")
            self.terminal.expect("333\n")
            time.sleep(0.1)
            self.assertRegex(self.press(CONTROL_C), r"444\n.*error: interrupted")
            self.check("(integer-length kept-power)", "464386")

    def test_control_c_stops_a_blocked_write(self) -> None:
        os.mkfifo(Path(self.home, "full"))
        self.addCleanup(os.close, os.open(Path(self.home, "full"), os.O_RDWR))
        self.press('(define port (open-output-file "full"))\r')
        self.terminal.type('(begin (write-string (make-string 70000 #\\a) port) (print (* 111 3))'
                           " (close-port port))\r")
        self.terminal.expect("333\n")
        self.terminal.wait_until_blocked()
        self.assertIn("interrupted", self.press(CONTROL_C))
        self.check("(output-port-open? port)", "#t")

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
