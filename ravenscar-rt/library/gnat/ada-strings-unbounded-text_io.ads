--  GNAT's older name for the package of RM A.10.12.

with Ada.Text_IO.Unbounded_IO;

package Ada.Strings.Unbounded.Text_IO renames Ada.Text_IO.Unbounded_IO;
