export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Runs the contenders in turn, starting each round with another, and gives each one's samples. */
export async function interleave(contenders, job, rounds) {
  const samples = contenders.map(() => []);
  // The first two rounds warm up.
  for (let round = -2; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (turn + round + 2) % contenders.length;
      const sample = await job(contenders[index]);
      if (round >= 0) samples[index].push(sample);
    }
  }
  return samples;
}

/** Prints each figure with its ratio to the first. */
export function print(title, names, figures) {
  console.log(`\n${title}`);
  names.forEach((name, index) => {
    const ratio = (figures[index] / figures[0]).toFixed(2);
    console.log(`  ${name.padEnd(26)}${figures[index].toFixed(0).padStart(8)}  ${ratio}x`);
  });
}

/** Prints what a job costs at a size and at ten times that size. */
export async function compareSizes(title, unit, job) {
  const sizes = [1000, 10_000];
  const medians = (await interleave(sizes, job, 9)).map(median);
  print(
    title,
    sizes.map((size) => `${size} ${unit}`),
    medians,
  );
}
