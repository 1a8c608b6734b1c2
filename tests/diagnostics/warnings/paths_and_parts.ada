package Timing is
   function Settled return Boolean;
   procedure Halt with No_Return;
end Timing;

package body Timing is
   function Settled return Boolean is
   begin
      delay 0.001;
      return True;
   end Settled;

   procedure Halt is
   begin
      raise Program_Error;
   end Halt;
end Timing;

package Sensor is
   type Gain is range 0 .. 7;
   type Setting is record
      Level : Gain;
      Ratio : Float range 0.0 .. 1.0;
   end record;
   type Samples is array (1 .. 4) of Gain;

   procedure Poll (Status, Forgotten : out Integer; Result : out Gain);  --  WARNING: W06802
   procedure Fill (Buffer : out Samples; Current : out Setting);
   procedure Quiet (Result : out Gain);
   function Sign (X : Integer) return Integer;
   function Checked (X : Integer) return Integer;
   procedure Leave (X : in out Integer);

   protected Guard is
      procedure Refresh;
   private
      Is_Ready : Boolean := False;
   end Guard;
end Sensor;

with Timing;
package body Sensor is
   procedure Poll (Status, Forgotten : out Integer; Result : out Gain) is
      Last    : Setting;
      Buffer  : Samples;
      Pointer : access Gain;
   begin
      Status := Status + 1;  --  WARNING: W03802
      Result := Last.Level;  --  WARNING: W03802
      for I in Buffer'Range loop
         Result := Buffer (I);  --  WARNING: W03802
      end loop;
      Pointer.all := 1;  --  WARNING: W03802
   end Poll;

   procedure Fill (Buffer : out Samples; Current : out Setting) is
   begin
      Current := (Level => 8, Ratio => 0.5);  --  WARNING: W11801
      Current.Ratio := 2.0;  --  WARNING: W11801
      Buffer := (1, 2, 3);  --  WARNING: W11801
      Buffer (1 .. 2) := Buffer (2 .. 4);  --  WARNING: W11801
      Buffer (0 .. 1) := (0, 0);  --  WARNING: W11801
      for I in 0 .. 3 loop
         Buffer (I) := 0;  --  WARNING: W11801
      end loop;
      for I in 4 .. 1 loop  --  WARNING: W05802
         Buffer (I) := 0;
      end loop;
   end Fill;

   procedure Quiet (Result : out Gain) is
      Buffer, Other : Samples;
   begin
      for Item of Buffer loop
         Item := 0;
      end loop;
      for I in 1 .. 5 loop
         exit when I > Other'Last;
         Other (I) := Buffer (I);
      end loop;
      Result := Other (1);
   end Quiet;

   function Sign (X : Integer) return Integer is
   begin
      if X > 0 then  --  WARNING: W06801
         return 1;
      elsif X < 0 then
         return -1;
      end if;
   end Sign;

   function Checked (X : Integer) return Integer is
   begin
      if X > 0 then
         return X;
      end if;
      Timing.Halt;
   end Checked;

   procedure Leave (X : in out Integer) is
   begin
      if X > 0 then
         return;
      else
         raise Program_Error;
      end if;
      X := 0;  --  WARNING: W05801
   end Leave;

   protected body Guard is
      procedure Refresh is
      begin
         Is_Ready := Timing.Settled;  --  WARNING: W09801
      end Refresh;
   end Guard;
end Sensor;
