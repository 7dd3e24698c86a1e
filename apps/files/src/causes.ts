/** The system's error codes, in plain words. */
export const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full (no space left)",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  EBADF: "the descriptor is not open for that",
  EADDRINUSE: "the port is in use",
};
