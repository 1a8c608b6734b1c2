with Ada.Finalization;
with Ada.Streams;
with Ada.Unchecked_Deallocation;
with System.Storage_Pools.Subpools; use System.Storage_Pools.Subpools;
procedure Storage (Given : in out Root_Storage_Pool_With_Subpools'Class) is
   type General is access all Integer with Storage_Pool => Given;  --  ERROR: E13592
   type Specific is access Integer with Storage_Pool => Given;  --  ERROR: E13593

   type Fixed is access Integer with Storage_Size => 0;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Fixed);
   Pointer : Fixed;

   Port  : aliased Integer with Volatile;
   Plain : access Integer := Port'Access;  --  ERROR: E16511
   Id    : constant Integer := 1 with Volatile;  --  ERROR: E16512

   package Unions is
      type Guard is new Ada.Finalization.Controlled with null record;
      type Word (Size : Natural := 0) is record
         case Size is
            when 0 =>
               Lock : Guard;  --  ERROR: E15522
            when others =>
               Text : String (1 .. Size);  --  ERROR: E15520
         end case;
      end record
      with Unchecked_Union;

      type Bits (Is_Real : Boolean := False);
      type Bits (Is_Real : Boolean := False) is record  --  ERROR: E15523
         case Is_Real is
            when True  => Real  : Float;
            when False => Whole : Integer;
         end case;
      end record
      with Unchecked_Union;
      Value : Bits;
      Kind  : Boolean := Value.Is_Real;  --  ERROR: E15521
   end Unions;

   package Devices is
      type Device is tagged limited null record with Write => Put;
      procedure Put (S : not null access Ada.Streams.Root_Stream_Type'Class; D : Device) is null;
      type Lock is limited null record;
      type Locked is new Device with record  --  ERROR: E13526
         Guard : Lock;
      end record;
   private
      pragma Preelaborable_Initialization (Lock);  --  ERROR: E10515
   end Devices;
begin
   Free (Pointer);  --  ERROR: E13543
end Storage;
