--  Subscribers of several interfaces receive class-wide events, and leave the bus when they go out of scope.
with Ada.Finalization;
with Ada.Tags;
with Ada.Text_IO; use Ada.Text_IO;

procedure Event_Bus is
   package Bus is
      type Event is abstract tagged null record;
      type Listener is limited interface;
      procedure Notify (Self : in out Listener; What : Event'Class) is abstract;
      type Named is limited interface;
      function Name (Self : Named) return String is abstract;

      type Subscription (Owner : not null access Listener'Class) is limited private;
      procedure Publish (What : Event'Class);
   private
      type Link is access all Subscription;
      type Subscription (Owner : not null access Listener'Class) is new Ada.Finalization.Limited_Controlled with record
         Next : Link;
      end record;
      overriding procedure Initialize (Item : in out Subscription);
      overriding procedure Finalize (Item : in out Subscription);
   end Bus;

   package body Bus is
      Head : Link;

      overriding procedure Initialize (Item : in out Subscription) is
      begin
         Item.Next := Head;
         Head := Item'Unchecked_Access;
      end Initialize;

      overriding procedure Finalize (Item : in out Subscription) is
      begin
         Head := Item.Next;
         if Item.Owner.all in Named'Class then
            Put_Line (Named'Class (Item.Owner.all).Name & " leaves");
         end if;
      end Finalize;

      procedure Publish (What : Event'Class) is
         Each : Link := Head;
      begin
         while Each /= null loop
            Each.Owner.Notify (What);
            Each := Each.Next;
         end loop;
      end Publish;
   end Bus;
   use Bus;

   type Reading is new Event with record
      Degrees : Integer;
   end record;
   type Alarm (Length : Natural) is new Reading with record
      Text : String (1 .. Length);
   end record;

   package Parts is
      type Thermostat (Limit : Integer) is limited new Listener and Named with record
         Hook : Subscription (Thermostat'Access);
      end record;
      overriding procedure Notify (Self : in out Thermostat; What : Event'Class);
      overriding function Name (Self : Thermostat) return String is ("limit" & Integer'Image (Self.Limit));
   end Parts;

   package body Parts is
      overriding procedure Notify (Self : in out Thermostat; What : Event'Class) is
      begin
         if What in Reading and then Reading (What).Degrees > Self.Limit then
            Publish (Alarm'(Reading (What) with Length => Self.Name'Length, Text => Self.Name));
         end if;
      end Notify;
   end Parts;

   procedure Watch (Readings : Positive) is
      Seen : Natural := 0;
      type Logger is limited new Listener with record
         Hook : Subscription (Logger'Access);
      end record;
      overriding procedure Notify (Self : in out Logger; What : Event'Class);
      overriding procedure Notify (Self : in out Logger; What : Event'Class) is
         use type Ada.Tags.Tag;
      begin
         Seen := Seen + 1;
         if What'Tag = Alarm'Tag then
            Put_Line (Alarm (What).Text & " passed by" & Integer'Image (Reading (What).Degrees));
         end if;
      end Notify;
      Log : Logger;
      Low : Parts.Thermostat (10 * Readings);
   begin
      for Step in 1 .. Readings loop
         Publish (Reading'(Degrees => 15 * Step));
      end loop;
      Put_Line ("seen" & Integer'Image (Seen));
   end Watch;

   High : Parts.Thermostat (40);
begin
   Watch (2);
   Watch (3);
   Publish (Reading'(Degrees => 100));
end Event_Bus;
