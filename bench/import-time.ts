// Prints the milliseconds of importing the first argument, those of then importing the second, and their ratio.
async function time(specifier = ""): Promise<number> {
  const start = performance.now();
  await import(specifier);
  return performance.now() - start;
}

const [zod, ours] = [await time(process.argv[2]), await time(process.argv[3])];
console.log(JSON.stringify([zod, ours, ours / zod]));

export {};
