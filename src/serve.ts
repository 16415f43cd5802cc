// What `nest start` runs. It is `holdfast serve`, with the same options.
process.argv.splice(2, 0, 'serve');
await import('./main.js');
