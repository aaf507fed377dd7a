"""A thread's CPU time, read from another thread. Python offers that on Linux and the BSDs only."""

import ctypes
import sys
import threading
import time
from collections.abc import Callable
from functools import partial

Clock = Callable[[], float]

if sys.platform == "win32":
    from ctypes import wintypes

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.OpenThread.restype = wintypes.HANDLE
    _THREAD_QUERY_LIMITED_INFORMATION = 0x0800

    def _seconds(thread: int) -> float:
        handle = wintypes.HANDLE(_kernel.OpenThread(_THREAD_QUERY_LIMITED_INFORMATION, False, thread))
        if not handle:
            raise ctypes.WinError(ctypes.get_last_error())
        try:
            _created, _ended, system, user = ticks = [ctypes.c_uint64() for _ in range(4)]
            if not _kernel.GetThreadTimes(handle, *map(ctypes.byref, ticks)):
                raise ctypes.WinError(ctypes.get_last_error())
            return (system.value + user.value) / 1e7
        finally:
            _kernel.CloseHandle(handle)

    def thread_clock() -> Clock:
        """The CPU seconds of the calling thread, which any thread may read while it lives."""
        return partial(_seconds, threading.get_native_id())

elif sys.platform == "darwin":
    _system = ctypes.CDLL(None)
    _THREAD_BASIC_INFO, _INFO_SIZE = 3, 10

    def _seconds(port: int) -> float:
        info, size = (ctypes.c_int * _INFO_SIZE)(), ctypes.c_uint(_INFO_SIZE)
        if code := _system.thread_info(port, _THREAD_BASIC_INFO, info, ctypes.byref(size)):
            raise OSError(f"a thread's CPU time cannot be read: thread_info returned {code}")
        user, user_micro, system, system_micro = info[:4]
        return user + system + (user_micro + system_micro) / 1e6

    def thread_clock() -> Clock:
        """The CPU seconds of the calling thread, which any thread may read while it lives."""
        return partial(_seconds, _system.pthread_mach_thread_np(ctypes.c_void_p(threading.get_ident())))

else:

    def thread_clock() -> Clock:
        """The CPU seconds of the calling thread, which any thread may read while it lives."""
        return partial(time.clock_gettime, time.pthread_getcpuclockid(threading.get_ident()))
