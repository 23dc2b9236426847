//! Where the models of finish, life, force and chatter meet.
