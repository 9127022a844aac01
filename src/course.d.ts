declare module 'virtual:course' {
  const course: import('./lib/storage/course').Course;
  export default course;
}
