--  The keys of a container that is not a map, which take no room.

with Ada.Containers.Slots;

package Ada.Containers.No_Keys is
   pragma Pure;

   type Nothing is null record;
   package Keys is new Slots.Definite (Nothing);
end Ada.Containers.No_Keys;
