declare module 'virtual:course' {
  const course: import('./lib/storage/decks/course').Course;
  export default course;
}
