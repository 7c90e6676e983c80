// What the scripts share with each other, with the site build and with the Go side.

/** The functions that app/page.go hands to the host. */
interface GlandwiseEngine {
  call(name: string, json: string): string;
  printable(): string;
  follow(fragment: string): void;
  set(json: string): void;
  theme(theme: string): void;
  stored(unused: string): void;
  updatable(unused: string): void;
  drop(file: File): void;
}

interface Window {
  glandwiseHost: { engine?: GlandwiseEngine; downloading?: Promise<Response>; [method: string]: unknown };
  glandwise: Record<string, unknown>;
}

declare const ENGINE: { url: string; size: number };
declare const RELEASE: { id: string; assets: string; files: string[] };

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
