--  RM J.1

with Ada.Direct_IO;

generic
package Direct_IO renames Ada.Direct_IO;
