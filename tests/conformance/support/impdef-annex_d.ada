package ImpDef.Annex_D is
   type Processor_Type is (Uni_Processor, Multi_Processor);

   Processor                 : constant Processor_Type := Uni_Processor;
   Maximum_Task_Storage_Size : constant := 1_000_000;
end ImpDef.Annex_D;
