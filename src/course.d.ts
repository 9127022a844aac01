declare module 'virtual:course' {
  const course: import('./lib/storage/decks/course').Course;
  export default course;
}

/** The course's decks with only their checkpoints. */
declare module 'virtual:checkpoints' {
  export { default } from 'virtual:course';
}
