# Starts two ranks on this machine, with the interpreter and the script that it is given.
echo $$ >>launchers
user=
if [ "$(id -u)" = 0 ]; then # Open MPI does not run as root, as a container's tests may.
  chown -R nobody "${2%/*}"
  user="setpriv --reuid=nobody --regid=nogroup --clear-groups env HOME=${2%/*}"
fi
cd /
exec $user mpirun -np 2 --host localhost:2 --bind-to none --mca btl self,vader \
  --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 "$@"
