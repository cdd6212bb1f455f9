"""A different problem for each student, and its grading. docs/coursework.md gives the formats."""

from .assignment import Assignment
from .bundles import graded_files, student_files, teacher_files
from .class_list import enrol, read_roster
from .grading import Grades, grade
from .key import Key, exam_key, new_key, read_key
from .moodle import moodle_bank
from .reading import example_file, examples, read_assignment
from .review import review
from .roster import Student

__all__ = [
    "Assignment",
    "Grades",
    "Key",
    "Student",
    "enrol",
    "exam_key",
    "example_file",
    "examples",
    "grade",
    "graded_files",
    "moodle_bank",
    "new_key",
    "read_assignment",
    "read_key",
    "read_roster",
    "review",
    "student_files",
    "teacher_files",
]
