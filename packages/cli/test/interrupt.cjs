// Loaded into the command. At its call number AT that changes the disk, it sends the command SIGNAL,
// or saves the file SAVE as an editor would, in place or by a RENAME. With neither, it
// makes the file PAUSE and waits until that is gone. LOG lists those calls.
const fs = require("node:fs");
const { AT, SIGNAL, SAVE, RENAME, PAUSE, LOG } = process.env;
const { appendFileSync, existsSync, mkdirSync, renameSync, writeFileSync } = fs;
const opened = new Map();
let count = 0;

const openSync = fs.openSync;
fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  opened.set(descriptor, path);
  return descriptor;
};

function save() {
  writeFileSync(RENAME ? `${SAVE}~` : SAVE, "{{! Saved }}");
  if (RENAME) renameSync(`${SAVE}~`, SAVE);
}

function pause() {
  mkdirSync(PAUSE);
  for (let waited = 0; existsSync(PAUSE) && waited < 60_000; waited += 5)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
}

for (const name of ["renameSync", "unlinkSync", "fsyncSync"]) {
  const real = fs[name];
  fs[name] = (...words) => {
    if (LOG) appendFileSync(LOG, `${name} ${opened.get(words[0]) ?? words.at(-1)}\n`);
    if (count++ === Number(AT)) {
      if (SIGNAL) process.kill(process.pid, SIGNAL);
      else if (SAVE) save();
      else pause();
    }
    return real(...words);
  };
}
