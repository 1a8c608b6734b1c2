package Bus is
   type Word is private;
   type Letter is private;
   package Texts is
      type Text is array (1 .. 2) of Letter;
   end Texts;
private
   type Word is mod 2**16;
   type Letter is new Character;
   Secret : constant := 1;
   Name   : Texts.Text := "ok";  --  ERROR: E08301
end Bus;

private with Interfaces;
package Bus.Serial is
   package Inner is
   private
      Allowed : Interfaces.Unsigned_8;
      Hidden  : Integer := Secret;  --  ERROR: E08102
   end Inner;
private
   Seen : Integer := Secret;
end Bus.Serial;

generic
package Library_Template is
end Library_Template;

with Library_Template;
package Aliases is
   generic package Alias renames Library_Template;
end Aliases;

with Aliases;
generic package Outer_Alias renames Aliases.Alias;  --  ERROR: E10124
