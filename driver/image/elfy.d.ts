// The part of elfy's interface that is used here. The package has no declarations of its own.

declare module "elfy" {
  interface Program {
    type: string | undefined;
    vaddr: number;
    paddr: number;
    filesz: number;
    memsz: number;
    data: Buffer;
  }

  interface Section {
    name: string;
    type: string | number;
    flags: Record<string, boolean>;
    addr: number;
    size: number;
    link: number;
    data: Buffer;
  }

  interface File {
    class: string;
    endian: string;
    type: string | undefined;
    machine: string | undefined;
    entry: number;
    body: { programs: Program[]; sections: Section[] };
  }

  const elfy: { parse(bytes: Buffer): File };
  export default elfy;
}
