--  Makes filters from their external tags with a dispatching constructor, and chains them.
with Ada.Tags.Generic_Dispatching_Constructor;
with Ada.Text_IO; use Ada.Text_IO;

procedure Plugin_Registry is
   type Samples is array (Positive range <>) of Integer;

   package Filters is
      type Filter is abstract tagged null record;
      function Create (Setting : not null access Integer) return Filter is abstract;
      function Apply (Self : Filter; Input : Samples) return Samples is abstract;

      type Scale is new Filter with record
         Factor : Integer;
      end record
        with External_Tag => "scale";
      overriding function Create (Setting : not null access Integer) return Scale is (Factor => Setting.all);
      overriding function Apply (Self : Scale; Input : Samples) return Samples is
        (if Input'Length = 0 then Input
         else Self.Factor * Input (Input'First) & Self.Apply (Input (Input'First + 1 .. Input'Last)));

      type Smooth (Width : Positive) is new Filter with record
         Weights : Samples (1 .. Width) := (others => 1);
      end record
        with External_Tag => "smooth";
      overriding function Create (Setting : not null access Integer) return Smooth is (Setting.all, Weights => <>);
      overriding function Apply (Self : Smooth; Input : Samples) return Samples;
   end Filters;

   package body Filters is
      overriding function Apply (Self : Smooth; Input : Samples) return Samples is
      begin
         return Output : Samples (Input'First .. Input'Last - Self.Width + 1) := (others => 0) do
            for I in Output'Range loop
               for J in Self.Weights'Range loop
                  Output (I) := Output (I) + Self.Weights (J) * Input (I + J - 1) / Self.Width;
               end loop;
            end loop;
         end return;
      end Apply;
   end Filters;
   use Filters;

   function Construct is new Ada.Tags.Generic_Dispatching_Constructor (Filter, Integer, Create);

   function "/" (Kind : Ada.Tags.Tag; Setting : Integer) return Filter'Class is
      Copy : aliased Integer := Setting;
   begin
      return Construct (Kind, Copy'Access);
   end "/";

   function "or" (Input : Samples; Stage : Filter'Class) return Samples is (Stage.Apply (Input));

   Stage   : Filter'Class := Scale'Tag / 2;
   Setting : aliased Integer := -3;
begin
   Stage := Filter'(Create (Setting'Access));
   for Item of Samples'((4, 8, 15, 16, 23, 42) or Stage or Smooth'Tag / 3) loop
      Put (Integer'Image (Item));
   end loop;
   Put_Line (' ' & Ada.Tags.External_Tag (Stage'Tag) & ' ' & Smooth'External_Tag);
   Stage := Smooth'Tag / 2;
exception
   when Constraint_Error =>
      Put_Line ("a stage keeps its kind");
end Plugin_Registry;
