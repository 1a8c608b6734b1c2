procedure Objects is
   type Shape is abstract tagged null record;
   type Link is access Integer;
   Pointer : access Integer;
   Named   : Link;

   Name  : String;  --  ERROR: E03750
   Form  : Shape;  --  ERROR: E03751
   Again : Integer := Again;  --  ERROR: E08104
   View  : access constant Integer renames Pointer;  --  ERROR: E08701
   Sure  : not null Link renames Named;  --  ERROR: E08702
   Wrong : Named;  --  ERROR: E08106
   Fault : exception renames Pointer.all;  --  ERROR: E08107
begin
   null;
end Objects;
