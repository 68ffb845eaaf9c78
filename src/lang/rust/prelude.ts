const POINTERS = [
  "Box",
  "Rc",
  "Arc",
  "Pin",
  "Cow",
  "Ref",
  "RefMut",
  "MutexGuard",
  "RwLockReadGuard",
  "RwLockWriteGuard",
];

/** A lock gives its guard through `unwrap` or `await`, by the crate that it is from. */
export const rustPrelude = `
struct Anything;
impl Anything { fn clone() -> Self; fn default() -> Self; }
${POINTERS.map((name) => `struct ${name}<T>; impl<T> Deref for ${name}<T> { type Target = T; fn clone() -> Self; }`).join("\n")}
struct Future<T> { awaited__: T }
struct BoxFuture<T> { awaited__: T }
struct Option<T> { each__: T }
impl<T> Option<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn as_ref() -> Self; fn as_mut() -> Self; fn take() -> Self; fn cloned() -> Self; fn copied() -> Self;
  fn ok_or() -> Result<T>; fn ok_or_else() -> Result<T>; fn context() -> Result<T>;
  fn map(f: fn(T)) -> Option; fn and_then(f: fn(T)) -> Option;
}
struct Result<T>;
impl<T> Result<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn ok() -> Option<T>; fn map_err() -> Result<T>; fn context() -> Result<T>; fn with_context() -> Result<T>;
  fn map(f: fn(T)) -> Result; fn and_then(f: fn(T)) -> Result;
}
struct Iterator<T> { each__: T }
impl<T> Iterator<T> {
  fn next() -> Option<T>; fn find(f: fn(T)) -> Option<T>; fn enumerate() -> Iterator<(usize, T)>;
  fn rev() -> Self; fn cloned() -> Self; fn skip() -> Self; fn take() -> Self; fn filter(f: fn(T)) -> Self;
  fn map(f: fn(T)) -> Iterator; fn for_each(f: fn(T)); fn any(f: fn(T)) -> bool; fn all(f: fn(T)) -> bool;
}
struct slice<T> { each__: T, item__: T }
impl<T> slice<T> {
  fn iter() -> Iterator<T>; fn iter_mut() -> Iterator<T>; fn into_iter() -> Iterator<T>; fn drain() -> Iterator<T>;
  fn get() -> Option<T>; fn get_mut() -> Option<T>; fn first() -> Option<T>; fn last() -> Option<T>; fn pop() -> Option<T>;
}
struct Vec<T>; impl<T> Deref for Vec<T> { type Target = [T]; }
struct HashMap<K, V> { each__: (K, V), item__: V }
impl<K, V> HashMap<K, V> {
  fn get() -> Option<V>; fn get_mut() -> Option<V>; fn remove() -> Option<V>;
  fn values() -> Iterator<V>; fn values_mut() -> Iterator<V>; fn iter() -> Iterator<(K, V)>;
}
struct LockResult<T> { awaited__: T }
impl<T> LockResult<T> { fn unwrap() -> T; fn expect() -> T; }
struct Mutex<T>; impl<T> Mutex<T> { fn lock() -> LockResult<MutexGuard<T>>; }
struct RwLock<T>;
impl<T> RwLock<T> { fn read() -> LockResult<RwLockReadGuard<T>>; fn write() -> LockResult<RwLockWriteGuard<T>>; }
struct RefCell<T>; impl<T> RefCell<T> { fn borrow() -> Ref<T>; fn borrow_mut() -> RefMut<T>; }
`;
