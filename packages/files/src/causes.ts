import { messageOf } from '@test-overlap/core'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'a part of its path is a file',
  EISDIR: 'it is a folder',
  ELOOP: 'its links lead in a circle',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is a file',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
}

/** Why a call of the file system failed, in words that follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
}
