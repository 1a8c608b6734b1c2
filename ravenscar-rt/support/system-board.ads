--  What the run-time needs of a board. Each board's folder has the body, which needs no elaboration.

package System.Board is
   pragma Preelaborate;

   type Counter_Value is mod 2**32;

   --  Sets up the clock tree and the console. Called once, before any elaboration.
   procedure Initialize;

   --  Sends one byte to the console, waiting for room. Nothing is translated.
   procedure Put (Item : Character);

   --  Waits until the last byte has left the console.
   procedure Flush;

   --  Whether the console has received a byte.
   function Can_Get return Boolean;

   --  That byte. Called only when Can_Get is True.
   function Get return Character;

   --  Starts the free-running counter. Called once, and only by a program that uses time.
   procedure Start_Counter;

   --  The counter, which counts up at Counter_Frequency and wraps at 2**Counter_Bits. It raises no interrupt.
   function Counter return Counter_Value;

   --  The program has ended, and no debugger has taken its status.
   procedure Stop (Status : Integer);

end System.Board;
