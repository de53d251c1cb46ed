/*
 * The ranks of HinfMin's MUMPS solver. It is compiled where it runs, since MUMPS's structures change
 * with each version. Rank 0 takes requests from the socket that its argument names, until that closes,
 * and the others follow it. Numbers are in the machine's own byte order. Worker.java is the other end.
 */
#define _GNU_SOURCE
#include <dmumps_c.h>
#include <glob.h>
#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>
#include <zmumps_c.h>
#ifndef SEQUENTIAL
#include <mpi.h>
#endif

#define ICNTL(i) icntl[(i) - 1]
#define INFOG(i) infog[(i) - 1]
#define USE_COMM_WORLD (-987654)
#define INSTANCES 4096

enum operation { ANALYZE, FACTOR, SOLVE, RELEASE, QUIT };

/* Only an analysis uses all of these. */
struct request {
  int32_t operation, instance, complex, symmetry, order, entries, ordering, matching, out_of_core, count, transposed;
};

struct reply {
  int32_t error, detail, negative_pivots, factor_entries, ordering, megabytes;
};

static int rank, ranks = 1, channel = -1;
static atomic_int busy;

/* Removes this node's factors from the disk. */
static void clear_disk(void) {
  char pattern[4096];
  glob_t found;
  snprintf(pattern, sizeof pattern, "%s/%s*", getenv("MUMPS_OOC_TMPDIR"), getenv("MUMPS_OOC_PREFIX"));
  if (getenv("MUMPS_OOC_PREFIX") && glob(pattern, GLOB_NOESCAPE, NULL, &found) == 0) {
    for (size_t k = 0; k < found.gl_pathc; k++) unlink(found.gl_pathv[k]);
  }
}

/* The launcher then ends the other ranks. */
static void abandon(void) {
  clear_disk();
  _exit(1);
}

static void *allocate(size_t bytes) {
  void *memory = calloc(bytes + 1, 1);
  if (!memory) {
    fputs("out of memory\n", stderr);
    _exit(1);
  }
  return memory;
}

static void receive(void *data, size_t bytes) {
  for (ssize_t done; bytes > 0; bytes -= done, data = (char *)data + done) {
    if ((done = read(channel, data, bytes)) <= 0) abandon();
  }
}

static void *received(size_t bytes) {
  void *data = allocate(bytes);
  receive(data, bytes);
  return data;
}

static void transmit(const void *data, size_t bytes) {
  for (ssize_t done; bytes > 0; bytes -= done, data = (const char *)data + done) {
    if ((done = write(channel, data, bytes)) <= 0) abandon();
  }
}

#define MUMPS DMUMPS_STRUC_C
#define NUMBER DMUMPS_COMPLEX
#define CALL dmumps_c
#define SERVE serve_real
#include "instance.h"

#define MUMPS ZMUMPS_STRUC_C
#define NUMBER ZMUMPS_COMPLEX
#define CALL zmumps_c
#define SERVE serve_complex
#include "instance.h"

/* Ends rank 0 if HinfMin goes amid a factorization. */
static void *watch(void *unused) {
  struct pollfd hangup = {channel, POLLRDHUP, 0};
  while (poll(&hangup, 1, -1) <= 0) continue;
  if (busy) abandon();
  return unused;
}

static void connect_to(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  strncpy(address.sun_path, path, sizeof address.sun_path - 1);
  channel = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(channel, (struct sockaddr *)&address, sizeof address) != 0) {
    perror("rank 0 must run on the same node as HinfMin");
    _exit(1);
  }
  pthread_t watcher;
  pthread_create(&watcher, NULL, watch, NULL);
  transmit(&ranks, sizeof ranks);
}

/* MPI waits by spinning, which would take the cores from HinfMin's own work between requests. */
static void share(struct request *request) {
#ifndef SEQUENTIAL
  MPI_Request pending;
  MPI_Ibcast(request, sizeof *request, MPI_BYTE, 0, MPI_COMM_WORLD, &pending);
  int done = 0;
  for (long pause = 1000; MPI_Test(&pending, &done, MPI_STATUS_IGNORE), !done; pause += pause < 2000000 ? pause / 8 : 0) {
    nanosleep(&(struct timespec){0, pause}, NULL);
  }
#endif
}

int main(int count, char **arguments) {
#ifndef SEQUENTIAL
  int provided;
  MPI_Init_thread(&count, &arguments, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
#endif
  if (rank == 0) connect_to(arguments[1]);
  static void *instances[INSTANCES];
  for (struct request request = {0};;) {
    busy = 0;
    if (rank == 0 && recv(channel, &request, sizeof request, MSG_WAITALL) != sizeof request) request.operation = QUIT;
    busy = request.operation != QUIT;
    share(&request);
    if (request.operation == QUIT) break;
    (request.complex ? serve_complex : serve_real)(&instances[request.instance], &request);
  }
  clear_disk();
#ifndef SEQUENTIAL
  MPI_Finalize();
#endif
  return 0;
}
